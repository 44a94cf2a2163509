export { babylonAdapter } from './babylon-adapter';
export type { BabylonEntity } from './entity';
