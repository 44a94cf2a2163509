import { type Config, resolveConfig } from '@ringshot/config/object';
import { createOffload, type Offload } from '@ringshot/offload';
import type { ShotError } from '../api/results';
import { configLocation, isEnabled } from '../config';
import { explain, messageOf, shotError } from '../errors';
import type { Stations } from '../stations';
import type { FontFile, Tasks } from '../worker/tasks';
import { loadScripts } from './load-scripts';
import type { Platform } from './platform';

const MAX_FONT_BYTES = 64 * 2 ** 20;

export interface SetUp {
  config: Config;
  worker: Offload<Tasks>;
  /** Resolves to the first thing that went wrong, once the font has been tried too. */
  problem: Promise<ShotError | undefined>;
}

/** Loads config and font. What is wrong is reported and left out, so that no shot is lost. */
export async function setUp(stations: Stations, platform: Platform): Promise<SetUp> {
  const { options, events } = stations;
  let problem: ShotError | undefined;

  function note(error: ShotError): undefined {
    problem ??= error;
    events.report(error);
  }

  async function readConfig(): Promise<Config> {
    try {
      const onWarning = (message: string): void => events.log('warn', message);
      return await platform.loadConfig(configLocation(options.config), { onWarning });
    } catch (error) {
      note(explain(error, 'invalid-config'));
      return (error as { config?: Config }).config ?? resolveConfig();
    }
  }

  async function readFont(name: string | undefined): Promise<FontFile | undefined> {
    let reason = 'Burn-in is enabled with no font';
    try {
      if (name) return { name, bytes: await platform.readFile(name, MAX_FONT_BYTES) };
    } catch (error) {
      reason = `Cannot read the font "${name}": ${messageOf(error)}`;
    }
    return note(
      shotError(
        'invalid-font',
        `${reason}. Set burn_in.font_path to a font. Shots are kept without text.`,
      ),
    );
  }

  // Always a wait, so that the caller can add its 'error' listener before anything is reported.
  const config = await (stations.config ?? readConfig());
  stations.config = config;
  const { burnIn } = config;
  const font = burnIn.enabled && isEnabled(config) ? await readFont(burnIn.fontPath) : undefined;
  const worker = createOffload<Tasks>({
    launch: platform.launchWorker,
    loadScripts: () => loadScripts(config),
    loadTasks: async () => (await import('../worker/tasks')).createTasks(),
    onFallback: (reason) =>
      events.log(
        'warn',
        `No worker could start (${reason}), so shots are encoded on the game's thread.`,
      ),
    first: font && { name: 'loadFont', input: font },
  });
  const fontTried =
    font && worker.run('loadFont', font).catch((error) => note(explain(error, 'invalid-font')));
  return { config, worker, problem: Promise.resolve(fontTried).then(() => problem) };
}
