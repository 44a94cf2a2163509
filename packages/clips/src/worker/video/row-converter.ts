import base64 from 'built:wasm';

/** The most pixels of a row that one call takes. */
export const MAX_WIDTH: number = 2 ** 14;

/** Turns two rows of pixels, laid on black, into two rows of luma and one of each chroma. */
export interface RowConverter {
  upper: Uint8Array;
  lower: Uint8Array;
  /** Three rows of four, one for each byte of a pixel: for luma, blue and red. */
  weights: Int16Array;
  /** `width` is even. */
  convert(width: number): void;
  upperLuma: Uint8Array;
  lowerLuma: Uint8Array;
  blue: Uint8Array;
  red: Uint8Array;
}

/** Throws where WebAssembly is forbidden, or lacks SIMD. */
function fastConverter(): RowConverter {
  const binary = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
  const { buffer } = exports.memory as WebAssembly.Memory;
  const start = (name: string): number => (exports[name] as WebAssembly.Global).value;
  const bytes = (name: string): Uint8Array => new Uint8Array(buffer, start(name));
  return {
    upper: bytes('UPPER'),
    lower: bytes('LOWER'),
    weights: new Int16Array(buffer, start('WEIGHTS')),
    convert: exports.convert as RowConverter['convert'],
    upperLuma: bytes('UPPER_LUMA'),
    lowerLuma: bytes('LOWER_LUMA'),
    blue: bytes('BLUE'),
    red: bytes('RED'),
  };
}

function plainConverter(): RowConverter {
  const row = (): Uint8Array => new Uint8Array(MAX_WIDTH * 4);
  const [upper, lower, upperLuma, lowerLuma] = [row(), row(), row(), row()];
  const [blue, red, weights] = [row(), row(), new Int16Array(12)];
  // Of the four pixels that share their chroma.
  const sums = new Int32Array(3);

  const weigh = (from: number, a: number, b: number, c: number): number =>
    a * (weights[from] as number) +
    b * (weights[from + 1] as number) +
    c * (weights[from + 2] as number);

  function addPixel(pixels: Uint8Array, luma: Uint8Array, x: number): void {
    const cover = (pixels[x * 4 + 3] as number) + 1;
    const a = ((pixels[x * 4] as number) * cover) >> 8;
    const b = ((pixels[x * 4 + 1] as number) * cover) >> 8;
    const c = ((pixels[x * 4 + 2] as number) * cover) >> 8;
    luma[x] = (weigh(0, a, b, c) + 0x8_4000) >> 15;
    sums[0] = (sums[0] as number) + a;
    sums[1] = (sums[1] as number) + b;
    sums[2] = (sums[2] as number) + c;
  }

  const chroma = (from: number): number =>
    (weigh(from, sums[0] as number, sums[1] as number, sums[2] as number) + 0x101_0000) >> 17;

  function convert(width: number): void {
    for (let x = 0; x < width; x += 2) {
      sums[0] = sums[1] = sums[2] = 0;
      addPixel(upper, upperLuma, x);
      addPixel(upper, upperLuma, x + 1);
      addPixel(lower, lowerLuma, x);
      addPixel(lower, lowerLuma, x + 1);
      blue[x / 2] = chroma(4);
      red[x / 2] = chroma(8);
    }
  }
  return { upper, lower, weights, convert, upperLuma, lowerLuma, blue, red };
}

export function createRowConverter(): RowConverter {
  try {
    return fastConverter();
  } catch {
    return plainConverter();
  }
}
