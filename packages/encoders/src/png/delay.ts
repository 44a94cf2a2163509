const MAX_TERM = 0xffff;

export const MAX_DURATION = MAX_TERM * 1000;

/** Milliseconds as APNG has them: seconds, as a fraction of two 16-bit numbers. */
export function delayOf(duration: number): [numerator: number, denominator: number] {
  if (Number.isInteger(duration) && duration <= MAX_TERM) return [duration, 1000];
  // The last convergent of the continued fraction that fits: 1000 / 60 gives 1/60.
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = duration / 1000; ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    const above = whole * numerator + lastNumerator;
    const below = whole * denominator + lastDenominator;
    if (!(above <= MAX_TERM && below <= MAX_TERM)) return [numerator, denominator];
    [numerator, denominator, lastNumerator, lastDenominator] = [
      above,
      below,
      numerator,
      denominator,
    ];
  }
}
