export { type BitecsAdapter, bitecsAdapter } from './bitecs-adapter';
export { captureOnEnter, captureOnExit, type TriggerOptions } from './capture-on-query';
export type { BitecsAdapterOptions } from './types';
