import { encodePng } from '@ringshot/encoders';
import { decodeImage } from '@ringshot/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectExactPng } from './decoders';
import { KINDS, noise, withOffset } from './pictures';

const kinds = Object.keys(KINDS);

describe.each(['fast', 'small'])('%s', (compression) => {
  test.each(kinds)('%s comes back exactly at the smallest sizes', async (kind) => {
    for (const side of [1, 2, 16]) {
      const pixels = KINDS[kind](side, side, 5);
      const bytes = await encodePng(pixels, { compression });
      expectExactPng(bytes, pixels);
      expect((await decodeImage(bytes)).data).toEqual(pixels.data);
      expect(bytes.buffer.byteLength).toBe(bytes.length);
    }
  });

  test('any picture of any size comes back exactly, also from a view', async () => {
    const side = fc.integer({ min: 1, max: compression === 'fast' ? 140 : 40 });
    const cases = fc.tuple(fc.constantFrom(...kinds), side, side, fc.nat(999), fc.boolean());
    await fc.assert(
      fc.asyncProperty(cases, async ([kind, width, height, seed, asView]) => {
        const pixels = KINDS[kind](width, height, seed);
        const given = asView ? withOffset(pixels) : pixels;
        expectExactPng(await encodePng(given, { compression }), pixels);
      }),
      { seed: 1, numRuns: compression === 'fast' ? 200 : 60 },
    );
  });

  test('calls under way together do not mix', async () => {
    const pictures = kinds.map((kind, index) => KINDS[kind](30 + index, 50 - index, index));
    const files = await Promise.all(pictures.map((pixels) => encodePng(pixels, { compression })));
    for (const [index, bytes] of files.entries()) expectExactPng(bytes, pictures[index]);
  });

  test('drops an opaque alpha, and only that', async () => {
    const colorType = async (kind) =>
      (await encodePng(KINDS[kind](99, 99, 1), { compression }))[25];
    expect(await colorType('opaque noise')).toBe(2);
    expect(await colorType('alpha in the last pixel')).toBe(6);
  });

  test('takes a Buffer from the pool, and shared memory', async () => {
    const pixels = noise(5, 3);
    const shared = new Uint8Array(new SharedArrayBuffer(60));
    shared.set(pixels.data);
    for (const data of [Buffer.from(pixels.data), shared]) {
      expectExactPng(await encodePng({ ...pixels, data }, { compression }), pixels);
    }
  });
});

test.each([
  [{ width: 16_385, height: 1 }, 'too-large', /16,384 pixels a side/],
  [{ width: 16_384, height: 8193 }, 'too-large', /2\^27/],
  [{ width: 0, height: 1, data: new Uint8Array() }, 'invalid-pixels', /not 0 x 1/],
  [{ width: 1.5, height: 2, data: new Uint8Array(12) }, 'invalid-pixels', /whole/],
  [{ width: 2, height: 2, data: new Uint8Array(12) }, 'invalid-pixels', /need 16 bytes.*has 12/],
  [{ width: 1, height: 1, data: new Uint8Array() }, 'invalid-pixels', /transferred/],
  [{ width: 1, height: 1, data: new Float32Array(4) }, 'invalid-pixels', /Uint8Array/],
  [null, 'invalid-pixels', /width and height/],
])('refuses wrong pixels by name (%#)', async (pixels, code, message) => {
  await expect(encodePng(pixels)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('refuses an unknown compression', async () => {
  await expect(encodePng(noise(1, 1), { compression: 'best' })).rejects.toMatchObject({
    code: 'invalid-option',
  });
});
