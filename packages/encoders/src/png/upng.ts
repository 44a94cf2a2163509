/*! Holds parts of upng-js (MIT, (c) 2017 Photopea) and pako (MIT and Zlib, (c) 2014-2017 Vitaly Puzrin and Andrei Tuputcyn). See THIRD-PARTY-NOTICES.txt in @ringshot/encoders. */
import { compressPNG, filterAndDeflate } from 'built:upng-js';
import type { Pixels } from '../pixels';
import type { Compressed, Compressor } from './compressor';

const INDEXED = 3;

/** Lets upng-js choose the colour type, with a palette where that loses nothing. */
export function compressSmall({ width, height, data }: Pixels): Compressed {
  // It reads a whole buffer, whatever view there is on it.
  const { buffer } = data.length === data.buffer.byteLength ? data : data.slice();
  const { ctype, depth, plte, frames } = compressPNG([buffer], width, height, 0);
  return {
    depth,
    colorType: ctype,
    palette: ctype === INDEXED ? plte : undefined,
    streams: [[frames[0].cimg]],
  };
}

/** For animations, whose frames must all have one colour type. */
export const plainCompressor: Compressor = {
  compress({ data, width: fullWidth }, { x, y, width, height }, channels) {
    const rows = new Uint8Array(width * height * channels);
    let to = 0;
    for (let row = y; row < y + height; row++) {
      const start = (row * fullWidth + x) * 4;
      for (let at = start; at < start + width * 4; at++) {
        if (channels === 4 || at % 4 < 3) rows[to++] = data[at] as number;
        else if (data[at] !== 255) return undefined;
      }
    }
    const scratch = new Uint8Array(rows.length + height);
    return [filterAndDeflate(rows, height, channels, width * channels, scratch)];
  },
};
