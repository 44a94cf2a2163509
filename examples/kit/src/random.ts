/** Gives a number from `min` up to `max`. */
export type Random = (min: number, max: number) => number;

/** The same numbers for the same seed, on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (min, max) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    // Without the scramble, neighbouring seeds would begin almost alike.
    const scrambled = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0;
    return min + (scrambled / 2 ** 32) * (max - min);
  };
}
