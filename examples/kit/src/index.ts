export { type Random, seededRandom } from './random';
export { createSignal, type Signal } from './signal';
export { clamp, type Stick, turnBetween } from './steering';
