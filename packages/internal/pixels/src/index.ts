export { findPixelsFault, isBytes } from './find-fault';
export { isOpaque } from './is-opaque';
export { isTransparent } from './is-transparent';
export { MAX_PIXELS, MAX_SIDE } from './limits';
export { scaledSize } from './scaled-size';
export { shrink } from './shrink';
export { fillAlpha, wordsOf } from './words';
