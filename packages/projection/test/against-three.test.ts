import { cropEntity, worldToScreen } from '@ringshot/projection';
import fc from 'fast-check';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';

const surface = { width: 800, height: 600 };
const between = (min, max) =>
  fc.noBias(fc.integer({ min: min * 1000, max: max * 1000 })).map((n) => n / 1000);
const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));

/** A three.js camera that looks towards the origin, and the same as plain data. */
const cameras = fc
  .record({
    orthographic: fc.boolean(),
    system: fc.constantFrom(THREE.WebGLCoordinateSystem, THREE.WebGPUCoordinateSystem),
    reversed: fc.boolean(),
    from: triple(-8, 8),
    at: triple(-2, 2),
    near: between(0.1, 3),
    far: between(6, 20),
    half: between(0.3, 1.5),
    viewport: fc.constantFrom(
      { x: 0, y: 0, width: 400, height: 300 },
      { x: 200, y: 30, width: 200, height: 150 },
    ),
  })
  .map(({ orthographic, system, reversed, from, at, near, far, half, viewport }) => {
    const theirs = new THREE.Camera();
    const top = half * (orthographic ? 5 : near);
    const make = orthographic ? 'makeOrthographic' : 'makePerspective';
    theirs.projectionMatrix[make](-top * 1.2, top * 1.5, top, -top, near, far, system, reversed);
    theirs.position.set(...from);
    theirs.lookAt(...at);
    theirs.updateMatrixWorld();
    const depth =
      reversed || system === THREE.WebGPUCoordinateSystem ? 'zero-to-one' : 'minus-one-to-one';
    const ours = {
      projection: theirs.projectionMatrix.elements,
      view: theirs.matrixWorldInverse.elements,
      depth,
      viewport,
    };
    const see = (point) => {
      const ndc = point.clone().project(theirs);
      const distance = -point.clone().applyMatrix4(theirs.matrixWorldInverse).z;
      return {
        ndc: ndc.toArray(),
        x: 2 * (viewport.x + ((ndc.x + 1) / 2) * viewport.width),
        y: 2 * (viewport.y + ((1 - ndc.y) / 2) * viewport.height),
        visible: distance > near && distance < far && Math.abs(ndc.x) < 1 && Math.abs(ndc.y) < 1,
      };
    };
    return { ours, see };
  });
const dense = { ...surface, pixelRatio: 2 };

test('points land where three.js projects them', () => {
  let visible = 0;
  const property = fc.property(cameras, triple(-5, 5), ({ ours, see }, point) => {
    const expected = see(new THREE.Vector3(...point));
    const actual = worldToScreen(point, ours, dense);
    expect(actual.visible).toBe(expected.visible);
    if (!expected.visible) return;
    visible++;
    expect([actual.x, actual.y, ...actual.ndc]).toEqual(
      [expected.x, expected.y, ...expected.ndc].map((n) => expect.closeTo(n, 5)),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
  expect(visible).toBeGreaterThan(200);
});

test('a crop holds every visible point of a box, and is tight when all of it shows', () => {
  const seen = { whole: 0, cut: 0 };
  const property = fc.property(
    cameras,
    triple(-4, 4),
    triple(-3, 3),
    triple(0.2, 6),
    ({ ours, see }, position, angles, scale) => {
      const turn = new THREE.Quaternion().setFromEuler(new THREE.Euler(...angles));
      const matrix = new THREE.Matrix4().compose(
        new THREE.Vector3(...position),
        turn,
        new THREE.Vector3(...scale),
      );
      const steps = [-0.5, -0.3, -0.1, 0.1, 0.3, 0.5];
      const points = steps
        .flatMap((x) =>
          steps.flatMap((y) =>
            steps.map((z) => see(new THREE.Vector3(x, y, z).applyMatrix4(matrix))),
          ),
        )
        .filter((point) => point.visible);
      if (points.length === 0) return;
      const whole = points.length === steps.length ** 3;
      seen[whole ? 'whole' : 'cut']++;
      const bounds = { min: [-0.5, -0.5, -0.5], max: [0.5, 0.5, 0.5], transform: matrix.elements };
      for (const camera of [ours, { ...ours, depth: undefined }]) {
        const { rect } = cropEntity({ position, bounds, camera }, dense, { padding: 0 });
        const xs = points.map((point) => point.x - rect.x);
        const ys = points.map((point) => point.y - rect.y);
        const spare = [
          Math.min(...xs),
          Math.min(...ys),
          rect.width - Math.max(...xs),
          rect.height - Math.max(...ys),
        ];
        expect(Math.min(...spare)).toBeGreaterThan(-0.002);
        if (whole) expect(Math.max(...spare)).toBeLessThan(1);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 600 });
  expect(Math.min(seen.whole, seen.cut)).toBeGreaterThan(50);
});

// Each has a field of view of 90°, a near plane at 1, and looks down the negative z axis.
const lens = (z, zw) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, z, -1, 0, 0, zw, 0];
describe.each([
  ['WebGL', { projection: new THREE.PerspectiveCamera(90, 1, 1, 100).projectionMatrix.elements }],
  ['infinite WebGL', { projection: lens(-1, -2) }],
  ['infinite WebGPU', { projection: new Float32Array(lens(-1, -1)), depth: 'zero-to-one' }],
  ['reversed infinite', { projection: lens(0, 1), depth: 'zero-to-one' }],
  ['reversed infinite, range not given', { projection: lens(0, 1) }],
])('%s depth', (_, camera) => {
  const crop = (position, bounds) =>
    cropEntity({ position, bounds, camera }, surface, { padding: 0 });

  test('a centred entity in the right half of a split screen is at (600, 300)', () => {
    const viewport = { x: 400, y: 0, width: 400, height: 600 };
    const { pivot } = cropEntity(
      { position: [0, 0, -5], camera: { ...camera, viewport } },
      surface,
    );
    expect(pivot).toEqual({ x: 600, y: 300 });
  });

  test('behind the camera is off-screen', () => {
    for (const bounds of [undefined, { min: [-1, -1, 4], max: [1, 1, 6] }]) {
      expect(() => crop([0, 0, 5], bounds)).toThrow(
        expect.objectContaining({
          code: 'off-screen',
          message: expect.stringContaining('behind the camera'),
        }),
      );
    }
  });

  test('a box across the near plane is cut there, and not mirrored', () => {
    expect(crop([0.4, 0.4, 3], { min: [0.25, 0.25, -5], max: [0.5, 0.5, 5] })).toEqual({
      rect: { x: 420, y: 150, width: 180, height: 135 },
      pivot: { x: 510, y: 217.5 },
    });
  });

  test('a box around the whole view fills it', () => {
    const { rect } = crop([0, 0, 0], { min: [-900, -900, -900], max: [900, 900, 900] });
    expect(rect).toEqual({ x: 0, y: 0, ...surface });
  });
});
