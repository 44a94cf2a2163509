import { latin1, words } from '../bytes';

export const SIGNATURE = '\x89PNG\r\n\x1a\n';

/** Carries a CRC-32 on over more bytes. It starts at 0. */
export type Crc = (previous: number, bytes: Uint8Array) => number;

let table: Int32Array | undefined;

export const plainCrc: Crc = (previous, bytes) => {
  table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
    return crc;
  });
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] as number)) & 0xff] as number);
  }
  return ~crc;
};

/** A chunk as parts to be joined, so that its content is copied only once. */
export function chunk(type: string, content: Uint8Array[], crc: Crc = plainCrc): Uint8Array[] {
  const checked = [latin1(type), ...content];
  const length = content.reduce((sum, part) => sum + part.length, 0);
  return [words(length), ...checked, words(checked.reduce((sum, part) => crc(sum, part), 0))];
}
