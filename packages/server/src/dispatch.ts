import type { IncomingMessage, ServerResponse } from 'node:http';
import { Failure } from './failure';
import type { Guard } from './http/guard';
import { sendJson } from './http/respond';
import type { Route } from './routes';

/** A request's address, split at the mount path. */
export interface Target {
  mount: string;
  /** What follows the mount path; absent if the mount path lacks its final slash. */
  path: string | undefined;
  query: URLSearchParams;
}

function findRoute(routes: Route[], { method }: IncomingMessage, path: string): Route | undefined {
  const wanted = method === 'HEAD' ? 'GET' : method === 'OPTIONS' ? 'POST' : method;
  return routes.find(
    (route) =>
      route.method === wanted &&
      (route.path.endsWith('*') ? path.startsWith(route.path.slice(0, -1)) : path === route.path),
  );
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Failure('invalid-request', 'The address has a broken percent escape.');
  }
}

function answerPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response.writeHead(204, {
    'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    'access-control-max-age': '600',
  });
  response.end();
}

/** Takes a request through the guards to its route. */
export async function dispatch(
  guard: Guard,
  routes: Route[],
  { mount, path, query }: Target,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const route = findRoute(routes, request, path ?? '');
  guard.checkHost(request);
  const origin = guard.checkOrigin(request, route ?? {});
  if (origin) {
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-expose-headers', 'retry-after');
  }
  // A browser sends no token with its preflight.
  if (request.method === 'OPTIONS') return answerPreflight(request, response);
  guard.checkToken(request);
  if (!route) throw new Failure('not-found', `Nothing is here. The gallery is at ${mount}.`);

  if (route.isPage && (path === undefined || query.has('token'))) {
    if (guard.token?.isShownBy(request, query)) {
      response.setHeader('set-cookie', guard.token.cookie(mount));
    }
    return void response.writeHead(302, { location: mount }).end();
  }
  const rest = decode(path?.slice(route.path.length - 1) ?? '');
  const answer = await route.handle({ request, response, query, rest });
  if (answer !== undefined) sendJson(response, answer);
}
