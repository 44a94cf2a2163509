import type { Plugin } from 'vite';
import type { Settings } from './settings';

export const HOST_URL = '/@ringshot/host';
export const HOST_ID = `\0${HOST_URL}`;

/**
 * The module that leaves the config, and in development the server's address, where
 * `createScreenshots()` looks for them. No path of this machine goes into a build.
 */
export function hostCode({ config }: Settings, server: string | undefined): string {
  const { outputDir, ...shared } = config;
  const { fontPath, ...burnIn } = config.burnIn;
  const font = burnIn.enabled && fontPath?.replaceAll('\\', '/');
  // The page may come from another server than Vite. An inline worker has a blob: address.
  const base = server ? 'import.meta.url' : 'location.href.replace(/^blob:/, "")';
  return [
    font && `import font from ${JSON.stringify(`${font}?url`)};`,
    (font || server) && `const base = ${base};`,
    // In an object literal, a key named __proto__ would set the prototype.
    `const host = { config: JSON.parse(${JSON.stringify(JSON.stringify({ ...shared, burnIn }))}) };`,
    font && 'host.config.burnIn.fontPath = new URL(font, base).href;',
    server && `host.server = new URL(${JSON.stringify(server)}, base).href;`,
    'globalThis[Symbol.for("ringshot.host")] = host;',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Serves that module. */
export function hostModule(code: () => string): Plugin {
  return {
    name: 'ringshot:host',
    enforce: 'pre',
    resolveId: (id) => (id === HOST_URL ? { id: HOST_ID, moduleSideEffects: true } : null),
    load: (id) => (id === HOST_ID ? code() : null),
  };
}
