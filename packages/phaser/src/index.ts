export { phaserAdapter } from './phaser-adapter';
