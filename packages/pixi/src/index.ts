export { type PixiAdapterOptions, pixiAdapter } from './pixi-adapter';
