export { threeAdapter } from './three-adapter';
export type { ThreeAdapterOptions, ThreeEntity } from './types';
