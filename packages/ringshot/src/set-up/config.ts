import { type Config, type ConfigInput, resolveConfig, settingsFor } from '@ringshot/config/object';
import type { ScreenshotOptions } from '../api/options';

/** What the Vite plugin hands to the page: the config, and the dev server's address. */
export function fromVite(): { config?: ConfigInput; server?: string } {
  return Reflect.get(globalThis, Symbol.for('ringshot.host')) ?? {};
}

/** The path or URL that the `config` option names, unless it is an object of settings. */
export function configLocation(given: ScreenshotOptions['config']): string | undefined {
  return typeof given === 'string' ? given : (given as URL | undefined)?.href;
}

/** The config if it is there as an object, so that no file has to be read. A mistake throws. */
export function givenConfig(
  option: ScreenshotOptions['config'],
  onWarning: (message: string) => void,
): Config | undefined {
  const input = option ?? fromVite().config;
  const isObject = input && configLocation(input) === undefined;
  return isObject ? resolveConfig(input as Config, { onWarning }) : undefined;
}

/** Whether `key` is enabled, or with none, whether any key is. */
export function isEnabled(config: Config, key?: string): boolean {
  if (key !== undefined) return settingsFor(config, key).enabled;
  return [config, ...Object.values(config.keys)].some(({ enabled }) => enabled);
}
