import { type Config, settingsFor } from '@ringshot/config/object';
import type { ScreenshotOptions } from './api/options';

/** The path or URL that the `config` option names, unless it is an object of settings. */
export function configLocation(given: ScreenshotOptions['config']): string | undefined {
  return typeof given === 'string' ? given : (given as URL | undefined)?.href;
}

/** Whether `key` is enabled, or with none, whether any key is. */
export function isEnabled(config: Config, key?: string): boolean {
  if (key !== undefined) return settingsFor(config, key).enabled;
  return [config, ...Object.values(config.keys)].some(({ enabled }) => enabled);
}
