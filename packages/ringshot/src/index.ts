import type { Source } from '@ringshot/readback';
import { onUncaught } from './1-request/triggers/browser-uncaught';
import type { Adapter } from './api/adapter';
import type { ScreenshotOptions } from './api/options';
import type { Shots } from './api/shots';
import { createShots } from './create-shots';
import type { LoadOutput } from './set-up/load-output';

export type { ConfigInput } from '@ringshot/config/object';
export type { Bounds, Camera, Placement } from '@ringshot/projection';
export type { FrameSource, Pixels, Rect, Source } from '@ringshot/readback';
export type { Sink } from '@ringshot/storage';
export type { Adapter, View } from './api/adapter';
export type { ElementLayer, Layer } from './api/layer';
export type {
  CaptureOptions,
  EntityOptions,
  GrabOptions,
  ScreenshotOptions,
  StoreOptions,
} from './api/options';
export type {
  CaptureResult,
  Grab,
  Grabber,
  GrabResult,
  Shot,
  ShotError,
  Stats,
} from './api/results';
export type { Shots } from './api/shots';

const loadLater: LoadOutput = async (options) => {
  const { stack } = new Error();
  return (await import('./set-up/browser')).loadInBrowser(options, stack);
};

/**
 * Sets up screenshots for a canvas, its context, another source or an engine adapter. It returns at
 * once, and captures made while the config loads are kept. A wrong argument throws.
 */
export function createScreenshots<Entity = never, CameraChoice = never>(
  source: Source | Adapter<Entity, CameraChoice>,
  options?: ScreenshotOptions,
): Shots<Entity, CameraChoice> {
  return createShots(source, options, loadLater, onUncaught);
}
