import type { Pixels, RawFrame } from '../types';

/**
 * Whether `pixels`, converted from `raw`, are what its source gives when nothing was drawn, and if
 * so, which kind. `black` may also be a game that drew solid black: the two cannot be told apart.
 */
export function looksUndrawn({ data }: Pixels, raw: RawFrame): 'transparent' | 'black' | undefined {
  const opacity = data[3];
  const kind = opacity === 0 ? 'transparent' : opacity === 255 ? 'black' : undefined;
  // Conversion makes an opaque canvas black even where its texture was never written.
  const expected = raw.alpha === 'opaque' && raw.undrawn ? 'black' : raw.undrawn;
  if (!kind || (expected !== kind && expected !== 'either')) return undefined;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] || data[at + 1] || data[at + 2] || data[at + 3] !== opacity) return undefined;
  }
  return kind;
}
