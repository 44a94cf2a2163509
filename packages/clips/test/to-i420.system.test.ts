import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileAssembly } from '../../internal/assembly/src';
import { colorsFor } from '../src/worker/video/video-colors';

const folder = join(import.meta.dirname, '..');
const { outputFiles } = await build({
  entryPoints: [join(folder, 'src/worker/video/to-i420.ts')],
  bundle: true,
  globalName: 'built',
  write: false,
  plugins: [compileAssembly(folder)],
});
const load = (wasm) =>
  runInThisContext(`(WebAssembly) => { ${outputFiles[0].text}; return built.toI420; }`)(wasm);

/** The standards' shares of red and blue in luma. */
const SHARES = { vp8: [0.299, 0.114], vp09: [0.2126, 0.0722] };
const UNTOUCHED = 7;

function byTheStandard({ width, height, data, format }, size, [ofRed, ofBlue]) {
  const planes = new Float64Array(size.width * size.height * 1.5).fill(UNTOUCHED);
  const blueStart = size.width * size.height;
  const redStart = blueStart * 1.25;
  for (let y = 0; y < height + (height % 2); y++) {
    for (let x = 0; x < width + (width % 2); x++) {
      const from = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
      const [red, green, blue] = (format ? [2, 1, 0] : [0, 1, 2]).map(
        (at) => (data[from + at] * data[from + 3]) / 255 ** 2,
      );
      const luma = red * ofRed + green * (1 - ofRed - ofBlue) + blue * ofBlue;
      planes[y * size.width + x] = 16 + 219 * luma;
      const block = (y >> 1) * (size.width / 2) + (x >> 1);
      if (x % 2 === 0 && y % 2 === 0) planes[blueStart + block] = planes[redStart + block] = 128;
      planes[blueStart + block] += (28 * (blue - luma)) / (1 - ofBlue);
      planes[redStart + block] += (28 * (red - luma)) / (1 - ofRed);
    }
  }
  return planes;
}

function check(toI420, { width, height, format, codec, margin, bytes }) {
  const data = Uint8Array.from({ length: width * height * 4 }, (_, at) => bytes[at % bytes.length]);
  const pixels = { width, height, data, format };
  const [across, down] = [width, height].map((side) => side + (side % 2) + margin);
  const size = { width: across, height: down };
  const planes = new Uint8Array(across * down * 1.5).fill(UNTOUCHED);
  toI420(pixels, planes, size, colorsFor(codec));
  const exact = byTheStandard(pixels, size, SHARES[codec]);
  // Laying on black rounds down by up to one step, before the result is rounded.
  expect(planes.findIndex((value, at) => Math.abs(value - exact[at]) > 1.4)).toBe(-1);
}

const pictures = fc.record({
  width: fc.integer({ min: 1, max: 21 }),
  height: fc.integer({ min: 1, max: 5 }),
  format: fc.constantFrom(undefined, 'bgra8unorm'),
  codec: fc.constantFrom('vp8', 'vp09'),
  margin: fc.constantFrom(0, 2, 6),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 99, size: 'max' }),
});

test.each([
  ['with', WebAssembly],
  ['without', undefined],
])('%s WebAssembly, any picture becomes the planes that the standards give', (_, wasm) => {
  let instances = 0;
  const Instance = new Proxy(WebAssembly.Instance, {
    construct: (real, args) => Object.assign(new real(...args), { number: ++instances }),
  });
  const toI420 = load(wasm && { Module: wasm.Module, Instance });
  fc.assert(
    fc.property(pictures, (picture) => check(toI420, picture)),
    { seed: 1, numRuns: 300 },
  );
  const bytes = [9, 250, 70, 255, 130, 0, 200];
  check(toI420, { width: 2 ** 14 + 3, height: 3, codec: 'vp8', margin: 2, bytes });
  expect(instances).toBe(wasm ? 1 : 0);
});
