export { KeyedRings, type KeyedRingsOptions } from './keyed-rings';
export { RingBuffer, type RingBufferOptions } from './ring-buffer';
