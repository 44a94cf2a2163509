import { type Config, resolveConfig, settingsFor } from '@ringshot/config/object';
import { createOffload, type Offload } from '@ringshot/offload';
import type { ScreenshotOptions } from './api/options';
import type { ShotError } from './api/results';
import { explain, messageOf, shotError } from './errors';
import type { Emitter } from './events';
import type { Host, Platform } from './platform/platform';
import { loadScripts } from './worker/load-scripts';
import type { Tasks } from './worker/tasks';

const MAX_FONT_BYTES = 64 * 2 ** 20;

/** What a shot needs once it is copied. */
export interface Loaded {
  config: Config;
  worker: Offload<Tasks>;
}

export interface SetUp {
  /** Known at once if it was given as an object; else once its file is read. */
  config: Config | undefined;
  /** Never rejects: what is wrong falls back to its default, so that no shot is lost. */
  loaded: Promise<Loaded>;
  /** Resolves to the first thing that went wrong, after the font has been tried too. */
  problem: Promise<ShotError | undefined>;
}

export function isEnabled(config: Config, key?: string): boolean {
  if (key !== undefined) return settingsFor(config, key).enabled;
  return [config, ...Object.values(config.keys)].some(({ enabled }) => enabled);
}

/** Throws for a wrong config object. The function returned loads config and font, for the worker. */
export function setUp(
  platform: Platform,
  given: ScreenshotOptions['config'],
  host: Host,
  events: Emitter,
): () => SetUp {
  const input = given ?? host.config;
  const location = typeof input === 'string' ? input : (input as URL | undefined)?.href;
  const configOptions = { onWarning: (message: string): void => events.log('warn', message) };
  let problem: ShotError | undefined;

  function note(error: ShotError): undefined {
    problem ??= error;
    events.report(error);
  }

  async function readFont({
    burnIn,
  }: Config): Promise<{ bytes: Uint8Array; name: string } | undefined> {
    const name = burnIn.fontPath;
    const noFont = (reason: string): undefined =>
      note(
        shotError(
          'invalid-font',
          `${reason}. Set burn_in.font_path to a font. Shots are kept without text.`,
        ),
      );
    if (!name) return problem ? undefined : noFont('Burn-in is enabled with no font');
    try {
      return { name, bytes: await platform.readFile(name, MAX_FONT_BYTES) };
    } catch (error) {
      return noFont(`Cannot read the font "${name}": ${messageOf(error)}`);
    }
  }

  const known =
    input && location === undefined ? resolveConfig(input as Config, configOptions) : undefined;

  async function load(): Promise<Loaded & { font: Awaited<ReturnType<typeof readFont>> }> {
    // The wait also lets the caller add its 'error' listener first.
    const config = await (known ??
      platform.loadConfig(location, configOptions).catch((error) => {
        note(explain(error, 'invalid-config', 'Cannot read the config'));
        return (error.config as Config | undefined) ?? resolveConfig();
      }));
    state.config = config;
    const font = config.burnIn.enabled && isEnabled(config) ? await readFont(config) : undefined;
    const worker = createOffload<Tasks>({
      launch: platform.launchWorker,
      loadScripts: () => loadScripts(config),
      loadTasks: async () => (await import('./worker/tasks')).createTasks(),
      onFallback: (reason) =>
        events.log(
          'warn',
          `No worker could start (${reason}), so shots are encoded on the game's thread.`,
        ),
      first: font && { name: 'loadFont', input: font },
    });
    return { config, worker, font };
  }

  const state = { config: known } as SetUp;
  return () => {
    const loaded = load();
    state.loaded = loaded;
    state.problem = loaded.then(async ({ worker, font }) => {
      if (font)
        await worker
          .run('loadFont', font)
          .catch((error) => note(explain(error, 'invalid-font', font.name)));
      return problem;
    });
    return state;
  };
}
