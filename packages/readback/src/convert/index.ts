export { looksUndrawn } from './looks-undrawn';
export { toPixels } from './to-pixels';
