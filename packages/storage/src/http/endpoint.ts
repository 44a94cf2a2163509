import { messageOf, saveError } from '../save-error';

/** What came of a request. `status` is 0 if no answer came. */
export interface Reply {
  status: number;
  /** The answer's JSON object; empty if it had none. */
  body: Record<string, unknown>;
  /** The server's or the network's words for a failure. */
  reason: string;
  /** The pause that the server asked for, in milliseconds. */
  retryAfter: number;
}

/** A ringshot server. */
export interface Endpoint {
  /** The address without its query, which may hold a token. */
  location: string;
  href: string;
  /** Never rejects. */
  post(route: string, body: BodyInit, type: string, signal: AbortSignal): Promise<Reply>;
}

function parseUrl(url: string | URL): URL {
  try {
    const parsed = new URL(url, globalThis.location?.href);
    if (url && /^https?:$/.test(parsed.protocol) && !parsed.username) return parsed;
  } catch {
    // Refused below, in the same words.
  }
  throw saveError(
    'httpSink() needs a url such as http://localhost:7464/__ringshot/, with no user name in it.',
  );
}

/** Whether the same request may succeed later. */
export function isPassing({ status }: Reply): boolean {
  return [0, 408, 425, 429, 500, 502, 503, 504].includes(status);
}

/** Throws at once if the address or a header is not valid. */
export function endpoint(url: string | URL, extraHeaders?: Record<string, string>): Endpoint {
  const base = parseUrl(url);
  const path = base.pathname === '/' ? '/__ringshot/' : base.pathname.replace(/\/?$/, '/');
  const location = base.origin + path;
  const shared = new Headers(extraHeaders);
  return {
    location,
    href: location + base.search,
    async post(route, body, type, signal) {
      const headers = new Headers(shared);
      headers.set('content-type', type);
      try {
        const target = `${location}api/${route}${base.search}`;
        const response = await fetch(target, { method: 'POST', headers, body, signal });
        const text = await response.text();
        const isJson = text && response.headers.get('content-type')?.includes('json');
        // Only 307 and 308 carry a POST on. Any other redirect ends at a page that never saw it.
        const isOurs =
          isJson &&
          (!response.redirected || new URL(response.url).pathname.endsWith(`/api/${route}`));
        const answer = Object(isOurs ? JSON.parse(text) : undefined);
        return {
          status: response.status,
          body: answer,
          reason: String(answer.message ?? `HTTP ${response.status}`),
          retryAfter: 1000 * Number(response.headers.get('retry-after')) || 0,
        };
      } catch (error) {
        const reason = messageOf((error as Error | undefined)?.cause ?? error);
        return { status: 0, body: {}, reason, retryAfter: 0 };
      }
    },
  };
}
