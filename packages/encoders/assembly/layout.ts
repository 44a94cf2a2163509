// All memory is laid out here, once. An image of any size passes through it in strips of rows.

/** The most input for one strip: several of the widest rows, yet small enough for the L2 cache. */
export const STRIP_BYTES: i32 = 1 << 18;
const MAX_ROW_BYTES: i32 = 16384 * 4;
/** Vector loops run past the ends of their data by less than this. */
const SLACK: i32 = 512;

/** RGBA rows, or bytes to checksum. */
export const INPUT: usize = memory.data(STRIP_BYTES + SLACK, 64);

/** This row and the one above, as they are stored. Each has zeros to its left. */
export const ROW_A: usize = memory.data(MAX_ROW_BYTES + SLACK, 64) + 64;
export const ROW_B: usize = memory.data(MAX_ROW_BYTES + SLACK, 64) + 64;

/** The strip as it is deflated: a filter byte and the residuals, for each row. */
export const FILTERED: usize = memory.data(STRIP_BYTES + SLACK, 64) + 64;

/** A few rows without a filter, to try them that way. */
export const SAMPLE_BYTES: i32 = 1 << 14;
export const SAMPLE: usize = memory.data(SAMPLE_BYTES + MAX_ROW_BYTES + SLACK, 64) + 64;

/** One bit for each byte of FILTERED. */
export const REPEATS: usize = memory.data(STRIP_BYTES / 8 + SLACK, 64);

/** At most one 16-bit token for each byte of FILTERED. */
export const TOKENS: usize = memory.data(STRIP_BYTES * 2 + SLACK, 64);

/** A token takes under 16 bits, which leaves room for the block's header. */
export const OUTPUT: usize = memory.data(STRIP_BYTES * 2, 64);
