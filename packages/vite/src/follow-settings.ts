import { basename, join, normalize } from 'node:path';
import type { ViteDevServer } from 'vite';
import { HOST_ID } from './host-module';
import type { Settings } from './settings';

const FILE_NAME = 'screenshots.toml';

/** Editors save in steps, and the watcher drops a change that comes within 50 ms of the last. */
const SETTLE_TIME = 100;

/**
 * Reloads the pages when the config file or the font changes, and keeps any mistake on show in the
 * terminal and in Vite's overlay. Returns the function that stops this.
 */
export function followSettings(
  vite: ViteDevServer,
  first: Settings,
  load: () => Promise<Settings>,
  onChange: (settings: Settings) => void,
): () => void {
  let settings = first;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  const watched = (): string[] =>
    [join(vite.config.root, FILE_NAME), settings.file, settings.config.burnIn.fontPath].filter(
      (path) => path !== undefined,
    );

  function adopt(): void {
    // Vite watches its root already, and adding a missing file there upsets the watcher.
    const root = normalize(`${vite.config.root}/`);
    for (const path of watched()) if (!path.startsWith(root)) vite.watcher.add(path);
    if (settings.mistake) vite.config.logger.error(`[ringshot] ${settings.mistake}`);
  }

  async function reload(): Promise<void> {
    settings = await load();
    if (isStopped) return;
    onChange(settings);
    const name = basename(settings.file ?? FILE_NAME);
    vite.config.logger.info(`[ringshot] ${name} or its font changed`, { timestamp: true });
    adopt();
    const host = vite.moduleGraph.getModuleById(HOST_ID);
    if (host) vite.moduleGraph.invalidateModule(host);
    vite.ws.send({ type: 'full-reload' });
  }

  vite.watcher.on('all', (_event, path) => {
    if (!watched().includes(normalize(path))) return;
    clearTimeout(timer);
    timer = setTimeout(reload, SETTLE_TIME);
  });
  vite.ws.on('connection', (socket) => {
    if (!settings.mistake) return;
    const err = { message: settings.mistake, stack: '', plugin: 'ringshot', id: settings.file };
    socket.send(JSON.stringify({ type: 'error', err }));
  });
  adopt();

  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
