import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Failure } from '../failure';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The secret that a request can show in a header, in its query or in a cookie. */
export class Token {
  /** Cookies ignore ports, so servers with different tokens need different names. */
  private readonly cookieName: string;

  constructor(private readonly secret: string) {
    if (typeof secret !== 'string' || !/^[\w.~+/=-]+$/.test(secret)) {
      throw new Failure('invalid-option', 'A token is made of letters, digits and _.~+/=- only.');
    }
    this.cookieName = `ringshot-${digest(secret).toString('hex', 0, 2)}`;
  }

  isShownBy({ headers }: IncomingMessage, query: URLSearchParams): boolean {
    return [
      /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1],
      query.get('token'),
      new RegExp(`(?:^|; *)${this.cookieName}=([^;]+)`).exec(headers.cookie ?? '')?.[1],
    ].some((shown) => shown && timingSafeEqual(digest(shown), digest(this.secret)));
  }

  /** A `Set-Cookie` value, so that pictures load and the token can leave the address bar. */
  cookie(path: string): string {
    return `${this.cookieName}=${this.secret}; Path=${path}; HttpOnly; SameSite=Lax`;
  }
}
