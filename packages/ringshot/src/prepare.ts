import { type Config, type ConfigInput, resolveConfig } from '@ringshot/config/object';
import { createReader, type Source } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import type { ScreenshotOptions } from './api/options';
import { bindGame } from './bind-game';
import { checkOptions } from './check-options';
import { configLocation } from './config';
import { Emitter } from './events';
import { Ledger } from './ledger';
import { Queue } from './requests/queue';
import type { Stations } from './stations';

/** What the Vite plugin hands to the page. */
interface Host {
  config?: ConfigInput;
  server?: string;
}

/** Checks the arguments of `createScreenshots`. If it throws, nothing has been started. */
export function prepare(source: Source | Adapter, options: ScreenshotOptions): Stations {
  const limits = checkOptions(options);
  const adapter = bindGame(source, options);
  const host: Host = Reflect.get(globalThis, Symbol.for('ringshot.host')) ?? {};
  const events = new Emitter();
  const input = options.config ?? host.config;
  const onWarning = (message: string): void => events.log('warn', message);
  return {
    options,
    limits,
    adapter,
    events,
    server: host.server,
    config:
      input && configLocation(input) === undefined
        ? resolveConfig(input as Config, { onWarning })
        : undefined,
    queue: new Queue(limits),
    ledger: new Ledger(events),
    reader: createReader(adapter.source),
  };
}
