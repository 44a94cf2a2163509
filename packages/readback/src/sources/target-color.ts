import type { RawFrame, TargetColor } from '../types';

/** What the numbers in a surface mean. */
export type SurfaceColor = Pick<RawFrame, 'alpha' | 'colorSpace' | 'undrawn'>;

/** What a render target declares, with the defaults for the rest. */
export function targetColor(target: TargetColor, float: boolean): SurfaceColor {
  const { alpha = 'premultiplied', colorSpace = float ? 'srgb-linear' : 'srgb' } = target;
  return { alpha, colorSpace, undrawn: 'transparent' };
}
