export {
  type BrowserSink,
  type BrowserSinkOptions,
  browserSink,
  type StoredShot,
} from './browser/browser-sink';
export { type HttpSinkOptions, httpSink } from './http/http-sink';
export { parseShotName, sanitizeName } from './names';
export type { Game, SaveOptions, ShotFile, Sink } from './sink';
export { downloadZip, zipShots } from './zip';
