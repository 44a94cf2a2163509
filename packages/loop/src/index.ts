export { type LoopAdapter, type LoopOptions, loopAdapter } from './loop-adapter';
