export { comparePixels } from './compare-pixels';
export { compareShots } from './compare-shots';
export type { Comparable, CompareOptions, Comparison } from './types';
