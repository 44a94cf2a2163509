import { INPUT } from './layout';

/** Table k holds the CRC of each byte followed by k zeros, so sixteen bytes take one step. */
const TABLES: usize = memory.data(16 * 1024, 64);

for (let entry: u32 = 0; entry < 16 * 256; entry++) {
  let crc = entry < 256 ? entry : load<u32>((entry - 256) * 4, TABLES);
  for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (0xedb88320 & -(crc & 1));
  store<u32>(entry * 4, crc, TABLES);
}

/** The distance of the furthest fold, in bytes. */
const SPAN: usize = 300 * 16;

function addInto(to: usize, vector: v128): void {
  v128.store(to, v128.xor(v128.load(to, INPUT), vector), INPUT);
}

/**
 * x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's polynomial, and so is its 128th power.
 * A whole vector can therefore be dropped, by adding it into four later ones, with no table.
 */
function foldAway(end: usize): void {
  for (let at: usize = 0; at < end; at += 16) {
    const vector = v128.load(at, INPUT);
    inline.always(addInto(at + (300 - 155) * 16, vector));
    inline.always(addInto(at + (300 - 117) * 16, vector));
    inline.always(addInto(at + (300 - 89) * 16, vector));
    inline.always(addInto(at + SPAN, vector));
  }
}

/** Carries a CRC-32 on over the start of INPUT, which it overwrites. */
export function updateCrc(previous: u32, length: usize): u32 {
  let crc = ~previous;
  let at: usize = 0;
  if (length >= SPAN + 16) {
    store<u32>(INPUT, load<u32>(INPUT) ^ crc);
    crc = 0;
    at = (length - SPAN) & ~15;
    foldAway(at);
  }
  for (; at + 16 <= length; at += 16) {
    // These twelve do not wait for the last step's result.
    const rest =
      load<u32>(u32(load<u8>(at, INPUT + 4)) << 2, TABLES + 11 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 5)) << 2, TABLES + 10 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 6)) << 2, TABLES + 9 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 7)) << 2, TABLES + 8 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 8)) << 2, TABLES + 7 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 9)) << 2, TABLES + 6 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 10)) << 2, TABLES + 5 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 11)) << 2, TABLES + 4 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 12)) << 2, TABLES + 3 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 13)) << 2, TABLES + 2 * 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 14)) << 2, TABLES + 1024) ^
      load<u32>(u32(load<u8>(at, INPUT + 15)) << 2, TABLES);
    const first = crc ^ load<u32>(at, INPUT);
    crc =
      rest ^
      load<u32>((first & 0xff) << 2, TABLES + 15 * 1024) ^
      load<u32>((first >> 6) & 0x3fc, TABLES + 14 * 1024) ^
      load<u32>((first >> 14) & 0x3fc, TABLES + 13 * 1024) ^
      load<u32>((first >> 24) << 2, TABLES + 12 * 1024);
  }
  for (; at < length; at++) {
    crc = (crc >> 8) ^ load<u32>(((crc ^ load<u8>(at, INPUT)) & 0xff) << 2, TABLES);
  }
  return ~crc;
}
