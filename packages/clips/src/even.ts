/** A video's sides are rounded up to even. */
export const even = (length: number): number => length + (length % 2);
