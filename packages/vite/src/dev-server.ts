import { createHash, randomBytes } from 'node:crypto';
import type { Config } from '@ringshot/config';
import { createMiddleware, type Middleware } from '@ringshot/server';
import type { Connect, ResolvedConfig, ViteDevServer } from 'vite';
import { asksForShot, isForeign } from './shot-requests';

/** One for the process, so that a phone stays signed in when Vite restarts. */
const MADE_UP_TOKEN = randomBytes(16).toString('base64url');

export interface ServerOptions {
  /** What other devices must show. Default: `RINGSHOT_TOKEN`, else a random one that is printed. */
  token?: string;
  /** Origins whose pages may send shots, for a game whose HTML comes from another server. */
  allowedOrigins?: string[];
}

const projectId = ({ root }: ResolvedConfig): string =>
  createHash('sha256').update(root).digest('hex').slice(0, 12);

/** Projects take turns on one port. The query keeps the shots that wait for each of them apart. */
export function serverUrl(vite: ResolvedConfig): string {
  return `${vite.base}__ringshot/?project=${projectId(vite)}`;
}

function printGallery(vite: ViteDevServer, shownToken: string): void {
  const { local = [], network = [] } = vite.resolvedUrls ?? {};
  const gallery = (url: string): string => new URL(`${vite.config.base}__ringshot/`, url).href;
  for (const url of [
    ...local.slice(0, 1).map(gallery),
    ...network.map((url) => `${gallery(url)}?token=${shownToken}`),
  ]) {
    vite.config.logger.info(`  ➜  Gallery: ${url}`);
  }
}

/** Puts the ringshot server into Vite's. */
export function mountServer(
  vite: ViteDevServer,
  options: ServerOptions,
  first: Config,
): { reconfigure(config: Config): void; close(): void } {
  const { base, root, logger, server } = vite.config;
  const ownToken = options.token ?? (process.env.RINGSHOT_TOKEN || undefined);
  const hosts = Array.isArray(server.allowedHosts) ? server.allowedHosts : [];
  const create = (config: Config): Middleware =>
    createMiddleware({
      config,
      root,
      path: `${base}__ringshot/`,
      token: ownToken ?? MADE_UP_TOKEN,
      trustLoopback: true,
      allowedOrigins: options.allowedOrigins,
      allowedHosts: typeof server.host === 'string' ? [...hosts, server.host] : hosts,
      onWarning: (message) => logger.warn(message, { timestamp: true }),
    });
  let middleware = create(first);

  function announce(): void {
    const address = vite.httpServer?.address();
    if (!address || typeof address === 'string') return;
    const literal = address.family === 'IPv6' ? `[${address.address}]` : address.address;
    const host = ['0.0.0.0', '[::]'].includes(literal) ? 'localhost' : literal;
    middleware.announce(`${server.https ? 'https' : 'http'}://${host}:${address.port}`);
  }

  const handle: Connect.NextHandleFunction = (request, response, next) => {
    const project = /\/__ringshot\/api\/.*\?project=(\w+)/.exec(request.url ?? '')?.[1];
    if (project && project !== projectId(vite.config)) response.writeHead(503).end();
    else if (base !== '/' && /^\/__ringshot\/?$/.test(request.url ?? '')) {
      response.writeHead(302, { location: `${base}__ringshot/` }).end();
    } else {
      middleware(request, response, () => {
        if (!asksForShot(request)) next();
        else if (isForeign(request, options.allowedOrigins)) {
          response.writeHead(403).end('Pages of other origins cannot read shots.');
        } else if (middleware.admits(request)) next();
        else response.writeHead(401).end('Other machines need the token to read shots.');
      });
    }
  };
  // First in line: Vite's CORS would answer preflights by its own rules, and a proxy take uploads.
  vite.middlewares.stack.unshift({ route: '', handle });
  vite.httpServer?.once('listening', announce);

  const { printUrls } = vite;
  vite.printUrls = () => {
    printUrls();
    printGallery(vite, ownToken ? '<token>' : MADE_UP_TOKEN);
  };

  return {
    reconfigure(config) {
      middleware.close();
      middleware = create(config);
      announce();
    },
    close: () => middleware.close(),
  };
}
