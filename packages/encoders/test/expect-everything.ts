import { readMetadata } from '@ringshot/encoders';
import { decodeImage, pixelAt } from '@ringshot/testkit';
import { expect } from 'vitest';
import { expectExactPng, framesByFfmpeg, saved } from './decoders';
import { ANIMATIONS, PICTURES } from './encode-everything';
import { BANDS, METADATA } from './pictures';

async function expectBands(bytes, [red, green, blue]) {
  const picture = await decodeImage(bytes);
  expect([picture.width, picture.height]).toEqual([BANDS.width, BANDS.height]);
  const expected = [
    [255, 128, 0, 255],
    [red, green, blue, 255],
    [128 + red / 2, green / 2, blue / 2, 255],
    [0, 0, 255, 255],
  ];
  for (const [band, color] of expected.entries()) {
    const errors = pixelAt(picture, band * 32 + 16, 18).map((value, at) => value - color[at]);
    expect(Math.max(...errors.map(Math.abs)), `band ${band}`).toBeLessThan(4);
  }
}

/** Each encoder has its own way to open a file. */
function encoderOf(jpeg) {
  const head = Buffer.from(jpeg).toString('latin1', 0, 100);
  if (head.includes('ICC_PROFILE')) return 'browser';
  return head.includes('JFIF') ? 'jpeg-js' : 'sharp';
}

/** Checks what `encodeEverything` gave, and that the expected encoders made it. */
export async function expectEverything(files, encoders) {
  for (const [index, pixels] of PICTURES.entries()) {
    expectExactPng(files.fast[index], pixels);
    expectExactPng(files.small[index], pixels);
  }
  for (const [index, frames] of ANIMATIONS.entries()) {
    const decoded = framesByFfmpeg(saved(Buffer.from(files.animations[index]), 'clip.png'));
    expect(Buffer.compare(decoded, Buffer.concat(frames.map(({ data }) => data)))).toBe(0);
  }

  await expectBands(files.bands[0], [0, 0, 0]);
  await expectBands(files.bands[1], [40, 200, 255]);
  expect(readMetadata(Uint8Array.from(files.bands[1]))).toEqual({ version: 1, ...METADATA });
  const sizes = files.qualities.map(({ length }) => length);
  expect(sizes.slice(0, 4)).toEqual(sizes.slice(4));
  for (const at of [1, 2, 3]) expect(sizes[at]).toBeGreaterThan(sizes[at - 1]);
  expect(pixelAt(await decodeImage(files.dot[0]), 0, 0)).toEqual(
    [255, 128, 0, 255].map((value) => expect.closeTo(value, -1)),
  );

  expect({
    png: String(files.fast) === String(files.small) ? 'upng-js' : 'wasm',
    jpeg: encoderOf(files.bands[0]),
  }).toEqual(encoders);
}
