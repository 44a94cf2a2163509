import { cropEntity, cropPixels, cropRegion, worldToScreen } from '@ringshot/projection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const surface = { width: 800, height: 600 };
const rect = (x, y, width, height) => ({ x, y, width, height });
const tight = (placement, on = surface) => cropEntity(placement, on, { padding: 0 }).rect;
const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('regions', () => {
  test('count CSS pixels', () => {
    expect(cropRegion(rect(100, 50, 20, 20), { ...surface, pixelRatio: 2 })).toEqual(
      rect(200, 100, 40, 40),
    );
    expect(cropRegion(rect(100, 50, 20, 20), { ...surface, pixelRatio: [0.5, 3] })).toEqual(
      rect(50, 150, 10, 60),
    );
  });

  test('gain no row from a rounding error', () => {
    expect(cropRegion(rect(0, 0, 100, 100), { ...surface, pixelRatio: 1.1 })).toEqual(
      rect(0, 0, 110, 110),
    );
  });

  test('are whole pixels that cut nothing and add less than one, at any ratio', () => {
    const ratio = fc.constantFrom(0.25, 1, 1.25, 2, 2.758);
    const length = fc.integer({ min: 4, max: 400 }).map((n) => n / 4);
    const property = fc.property(
      ratio,
      ratio,
      length,
      length,
      length,
      length,
      (rx, ry, x, y, w, h) => {
        const on = { ...surface, pixelRatio: [rx, ry] };
        const crop = cropRegion(rect(x, y, w, h), on);
        expect(Object.values(crop).every(Number.isInteger)).toBe(true);
        const spare = [
          x * rx - crop.x,
          y * ry - crop.y,
          crop.x + crop.width - (x + w) * rx,
          crop.y + crop.height - (y + h) * ry,
        ];
        expect(Math.min(...spare)).toBeGreaterThan(-0.002);
        expect(Math.max(...spare)).toBeLessThan(1);
        expect(tight({ position: [x, y], bounds: { size: [w, h], anchor: [0, 0] } }, on)).toEqual(
          crop,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('are clamped, or refused when outside or malformed', () => {
    expect(cropRegion(rect(-10, 590, 30, 30), surface)).toEqual(rect(0, 590, 20, 10));
    expect(() => cropRegion(rect(800, 0, 30, 30), surface)).toThrow(
      failure('off-screen', /outside/),
    );
    expect(() => cropRegion(rect(NaN, 0, 30, 30), surface)).toThrow(
      failure('invalid-position', /region\.x.*NaN/),
    );
    expect(() => cropRegion(rect(5, 5, -3, 30), surface)).toThrow(
      failure('invalid-position', /region\.width.*-3/),
    );
    expect(() => cropRegion(rect(5, 5, 0, 30), surface)).toThrow(
      failure('invalid-position', /region\.width.*0/),
    );
    expect(() => cropRegion({ x: 5, y: 5, w: 3, h: 3 }, surface)).toThrow(
      /region\.width.*undefined/,
    );
  });
});

describe('entities', () => {
  test('without bounds get 64×64 and a padding of 20, in CSS pixels', () => {
    const position = [200, 150];
    expect(cropEntity({ position }, surface)).toEqual({
      rect: rect(148, 98, 104, 104),
      pivot: { x: 200, y: 150 },
    });
    expect(
      cropEntity(
        { position, bounds: [] },
        { ...surface, pixelRatio: 2 },
        { padding: 5, fallbackSize: [10, 20] },
      ).rect,
    ).toEqual(rect(380, 270, 40, 60));
  });

  test.each([
    [{ size: [40, 20] }, rect(80, 90, 40, 20)],
    [{ size: [40, 20], anchor: [0, 1] }, rect(100, 80, 40, 20)],
    [{ size: [40, 20], anchor: [0, 0], scale: [-2, 1] }, rect(20, 100, 80, 20)],
    [{ size: [40, 20], anchor: [0, 0], scale: 2, rotation: Math.PI / 2 }, rect(60, 100, 40, 80)],
    [{ size: [0, 0] }, rect(100, 100, 1, 1)],
    [{ min: [10, 20], max: [30, 60] }, rect(10, 20, 20, 40)],
    [{ min: [0, 0], max: [10, 20], transform: [0, 2, -2, 0, 50, 60] }, rect(10, 60, 40, 20)],
    [
      { min: [0, 0], max: [10, 20], transform: new Float32Array([0, 2, 0, -2, 0, 0, 50, 60, 1]) },
      rect(10, 60, 40, 20),
    ],
    [
      [{ size: [2, 2] }, { min: [0, 0], max: [5, 5] }, { min: [900, 0], max: [905, 5] }],
      rect(0, 0, 101, 101),
    ],
  ])('with bounds %j', (bounds, expected) => {
    expect(tight({ position: [100, 100], bounds })).toEqual(expected);
  });

  test('are clamped when half outside, and off-screen when only their padding would show', () => {
    const bounds = { size: [40, 40] };
    expect(cropEntity({ position: [0, 600], bounds }, surface).rect).toEqual(rect(0, 560, 40, 40));
    for (const position of [
      [-20, 100],
      [820, 100],
      [100, -25],
      [100, 625],
    ]) {
      expect(() => cropEntity({ position, bounds }, surface)).toThrow(
        failure('off-screen', /outside the view/),
      );
    }
  });

  test('that lie slanted across a corner are cropped to the part that shows', () => {
    const bounds = { size: [1000, 0], rotation: -Math.PI / 4 };
    expect(tight({ position: [20, 20], bounds })).toEqual(rect(0, 0, 40, 40));
    expect(() => tight({ position: [-20, -20], bounds })).toThrow(failure('off-screen', /outside/));
  });

  test('larger than the view fill it', () => {
    expect(tight({ position: [0, 0], bounds: { size: [9000, 9000], rotation: 1 } })).toEqual(
      rect(0, 0, 800, 600),
    );
  });

  test.each([
    [{ position: [NaN, 3] }, /position.*NaN, 3/],
    [{ position: { x: 1, y: 2 } }, /position must be an array/],
    [{}, /position.*undefined/],
    [{ position: [1, 1], bounds: { width: 1, height: 1 } }, /bounds\.size/],
    [{ position: [1, 1], bounds: { size: [1, 1], rotation: NaN } }, /bounds\.rotation.*NaN/],
    [{ position: [1, 1], bounds: { min: [0, 0], max: [Infinity, 1] } }, /bounds\.max.*Infinity/],
    [{ position: [1, 1], camera: { zoom: NaN } }, /camera\.zoom.*NaN/],
    [{ position: [1, 1], camera: { projection: [1, 2, 3] } }, /camera\.projection.*16/],
  ])('name the malformed value in %j', (placement, message) => {
    expect(() => cropEntity(placement, surface)).toThrow(failure('invalid-position', message));
  });
});

describe('2D cameras', () => {
  test.each([
    [{}, [10, 20]],
    [{ yUp: true }, [10, 580]],
    [{ position: [10, 20] }, [400, 300]],
    [{ position: [0, 0], zoom: 2 }, [420, 340]],
    [{ position: [0, 0], zoom: 2, yUp: true }, [420, 260]],
    [{ position: [4, 5], anchor: [0, 0] }, [6, 15]],
    [{ position: [0, 0], rotation: Math.PI / 2 }, [420, 290]],
    [{ position: [0, 0], rotation: Math.PI / 2, yUp: true }, [420, 310]],
    [{ position: [10, 20], viewport: rect(400, 0, 400, 600) }, [600, 300]],
  ])('%j shows (10, 20) at %j', (camera, [x, y]) => {
    expect(worldToScreen([10, 20], camera, surface)).toMatchObject({
      x: expect.closeTo(x),
      y: expect.closeTo(y),
      visible: true,
    });
  });

  test('count CSS pixels, or physical ones on request', () => {
    const stretched = { ...surface, pixelRatio: [2, 4] };
    const viewport = rect(100, 50, 100, 50);
    expect(worldToScreen([10, 10], { viewport }, stretched)).toMatchObject({
      x: expect.closeTo(220),
      y: expect.closeTo(240),
    });
    expect(worldToScreen([10, 10], { viewport, units: 'physical' }, stretched)).toMatchObject({
      x: expect.closeTo(110),
      y: expect.closeTo(60),
    });
  });

  test('keep a crop out of the other half of a split screen', () => {
    const camera = { viewport: rect(400, 0, 400, 600) };
    expect(cropEntity({ position: [0, 300], camera }, surface).rect).toEqual(
      rect(400, 248, 52, 104),
    );
    expect(() => cropEntity({ position: [-100, 300], camera }, surface)).toThrow(
      failure('off-screen', /outside/),
    );
  });

  test('with a viewport that is off the surface show nothing', () => {
    const viewport = rect(810, 0, 100, 100);
    expect(() => cropEntity({ position: [0, 0], camera: { viewport } }, surface)).toThrow(
      failure('off-screen', /outside/),
    );
  });
});

describe('cropPixels', () => {
  const bytes = Uint8Array.from({ length: 4 + 3 * 3 * 4 }, (_, i) => (i >> 2) - 1);
  const pixels = { width: 3, height: 3, data: bytes.subarray(4) };

  test('copies the rows of a rectangle', () => {
    const { data, ...size } = cropPixels(pixels, rect(1, 1, 2, 2));
    expect(size).toEqual({ width: 2, height: 2 });
    expect([...data]).toEqual([4, 5, 7, 8].flatMap((n) => [n, n, n, n]));
  });

  test('refuses what is not whole pixels within the picture', () => {
    for (const bad of [rect(2, 0, 2, 1), rect(-1, 0, 1, 1), rect(0.5, 0, 1, 1), rect(0, 0, 0, 1)]) {
      expect(() => cropPixels(pixels, bad)).toThrow(failure('invalid-position', /within 3×3/));
    }
    expect(() => cropPixels({ ...pixels, width: 4 }, rect(0, 0, 1, 1))).toThrow(/36 bytes/);
  });
});
