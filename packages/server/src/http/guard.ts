import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { Failure } from '../failure';
import { isLoopback } from './loopback';
import { Token } from './token';

/** Who may use the server. By default: this machine's programs, and the server's own pages. */
export interface AccessOptions {
  /** The secret that requests must show. Without one, other machines are refused. */
  token?: string;
  /** Lets requests from this machine in without the token. Default false. */
  trustLoopback?: boolean;
  /** Origins, such as `http://localhost:8080`, whose pages may send shots. They cannot read any. */
  allowedOrigins?: readonly string[];
  /** Further names of this server. `.example.test` includes its subdomains. */
  allowedHosts?: readonly string[];
}

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-real-ip'];

function toOrigin(text: string): string {
  if (/^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Failure('invalid-option', `"${text}" is no origin. Write it as http://localhost:8080.`);
}

function hostOf({ headers }: IncomingMessage): string {
  return String(headers[':authority'] ?? headers.host ?? '').toLowerCase();
}

/** A tunnel or proxy connects over loopback, but on behalf of someone else. */
export function isFromThisMachine({ socket, headers }: IncomingMessage): boolean {
  return isLoopback(socket.remoteAddress ?? '') && !PROXY_HEADERS.some((name) => name in headers);
}

/** The checks that every request passes. Each throws a {@link Failure}. */
export class Guard {
  readonly token: Token | undefined;
  private readonly origins: string[];

  constructor(private readonly options: AccessOptions) {
    this.token = options.token === undefined ? undefined : new Token(options.token);
    this.origins = (options.allowedOrigins ?? []).map(toOrigin);
  }

  /** A stranger's name that resolves to this machine would make their page our origin. */
  checkHost(request: IncomingMessage): void {
    const name = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/.exec(hostOf(request))?.[1] ?? '';
    const own = hostname().toLowerCase();
    const isOwn = isIP(name.replace(/[[\]]/g, '')) > 0 || name === own || name === `${own}.local`;
    const isExposed = !isFromThisMachine(request) || (this.token && !this.options.trustLoopback);
    const isListed = this.options.allowedHosts?.some((entry) => {
      const allowed = entry.toLowerCase();
      return allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed;
    });
    if (isLoopback(name) || (isOwn && isExposed) || (name && isListed)) return;
    throw new Failure(
      'unknown-host',
      `The host "${hostOf(request)}" is unknown. Use localhost, or allow it with --allow-host or allowedHosts.`,
    );
  }

  /** The request's origin, if that is another one and is allowed on this route. */
  checkOrigin(request: IncomingMessage, route: { forGames?: true; isPage?: true }): string | null {
    const { origin, 'sec-fetch-site': site, 'sec-fetch-dest': destination } = request.headers;
    if (origin === undefined) {
      // Images, scripts and frames send no Origin. A link to the gallery gives its page nothing.
      const isOwn = site === undefined || site === 'same-origin' || site === 'none';
      if (isOwn || (route.isPage && destination === 'document')) return null;
    } else {
      // The browser's own word counts where a proxy has rewritten the host.
      const isOwnHost = origin.replace(/^https?:\/\//, '') === hostOf(request);
      if (site ? site === 'same-origin' : isOwnHost) return null;
      if (route.forGames && this.origins.includes(origin)) return origin;
    }
    throw new Failure(
      'foreign-origin',
      route.forGames && origin
        ? `Refused a page of ${origin}. If it is your game, allow it with --allow-origin or allowedOrigins.`
        : 'Pages of other origins can neither read shots nor ask for them.',
    );
  }

  admits(request: IncomingMessage): boolean {
    const needsNone = !this.token || this.options.trustLoopback;
    const query = new URLSearchParams(/\?(.*)/s.exec(request.url ?? '')?.[1]);
    return (needsNone && isFromThisMachine(request)) || !!this.token?.isShownBy(request, query);
  }

  checkToken(request: IncomingMessage): void {
    if (this.admits(request)) return;
    throw new Failure(
      'token-required',
      this.token
        ? 'The token is missing or wrong. Open the gallery once with ?token=<token> in this browser, or send the header "Authorization: Bearer <token>".'
        : 'Other machines need a token, and this server has none. Start it with one.',
    );
  }
}
