export { readsAreNoise } from './from-bitmap';
export { looksUndrawn } from './looks-undrawn';
export { toPixels, toPremultiplied } from './to-pixels';
