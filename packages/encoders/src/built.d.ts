// Modules that the plugins in build/ provide.

declare module 'built:upng-js' {
  export function compressPNG(
    frames: [ArrayBufferLike],
    width: number,
    height: number,
    lossyColors: 0,
  ): { ctype: number; depth: number; plte: number[]; frames: [{ cimg: Uint8Array }] };

  export function filterAndDeflate(
    rows: Uint8Array,
    height: number,
    pixelBytes: number,
    rowBytes: number,
    scratch: Uint8Array,
  ): Uint8Array;
}

declare module 'built:jpeg-js' {
  export class JPEGEncoder {
    constructor(quality: number);
    encode(image: {
      width: number;
      height: number;
      data: ArrayLike<number>;
    }): Uint8Array<ArrayBuffer>;
  }
}
