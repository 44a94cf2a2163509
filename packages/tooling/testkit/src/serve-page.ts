import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedFolder } from './shared-folder';
import { RECORDER } from './webkit/recorder';
import { inWebKit } from './which-browser';

export interface SiteOptions {
  /** Further scripts to bundle, such as workers. `game.ts` is served as `/game.js`. */
  scripts?: URL[];
  /** Bodies or handlers by path. Read on each request, so a test may change them. */
  routes?: Record<string, string | Uint8Array | RequestListener>;
  /** Sent with every response. */
  headers?: Record<string, string>;
  /** Paths to bundle in place of packages, such as an older version of an engine. */
  alias?: Record<string, string>;
}

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** The folder of the bundle. */
function bundle(entries: URL[], alias: SiteOptions['alias']): Promise<string> {
  const name = createHash('sha1')
    .update(JSON.stringify([entries, alias]))
    .digest('hex');
  return sharedFolder(name, async (outdir) => {
    const { build } = await import('esbuild');
    const entryPoints = entries.map((url) => fileURLToPath(url));
    const layout = { entryNames: '[name]', splitting: true, format: 'esm', outdir } as const;
    await build({ entryPoints, bundle: true, alias, ...layout });
    writeFileSync(join(outdir, 'recorder.js'), RECORDER);
  });
}

/** Bundles `entry`, once in a run, and serves it on loopback in an otherwise empty page. */
export async function servePage(entry: URL, options: SiteOptions = {}): Promise<Site> {
  const { scripts = [], routes = {}, headers = {}, alias } = options;
  const folder = await bundle([entry, ...scripts], alias);
  const files = new Set(readdirSync(folder).map((name) => `/${name}`));
  const fileAt = (path: string): Buffer | undefined =>
    files.has(path) ? readFileSync(join(folder, path)) : undefined;
  const script = basename(entry.pathname).replace(/\.ts$/, '.js');
  const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    ${inWebKit ? '<script src="/recorder.js"></script>' : ''}
    <body style="margin:0"><script type="module" src="/${script}?${basename(folder)}"></script>`;

  const server = createServer((request, response) => {
    const path = (request.url ?? '/').split('?')[0] as string;
    const body = routes[path] ?? fileAt(path) ?? (path === '/' ? page : undefined);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (typeof body === 'function') return body(request, response);
    if (path === '/') response.setHeader('content-type', 'text/html');
    // A page that loads again then parses less. Chunks have their hash in their names.
    if (!routes[path] && /-\w{8}\.js$|\.js\?\w{40}$/.test(request.url ?? ''))
      response.setHeader('cache-control', 'max-age=3600');
    if (path.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
    response.writeHead(body === undefined ? 404 : 200).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
