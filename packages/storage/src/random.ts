/**
 * A whole number below 2⁵³. `Math.random` would not do: tests seed it, and then every machine gets
 * the same numbers.
 */
export function randomInteger(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return (high >>> 11) * 2 ** 32 + low;
}
