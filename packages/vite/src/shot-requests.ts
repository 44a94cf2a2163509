import type { IncomingMessage } from 'node:http';
import { unescape as decode } from 'node:querystring';
import { parseShotName } from '@ringshot/storage';

/** Whether Vite itself is asked for a saved shot. It serves every file under its root to anyone. */
export function asksForShot({ url = '' }: IncomingMessage): boolean {
  // Some file systems find a file by its name in any case.
  const path = decode(url.split('?')[0] as string).toUpperCase();
  const words = path.replaceAll('Z_F', 'Z_f').split(/[^\w-]/);
  return words.some(parseShotName);
}

/** Whether a page of another origin asks. By default, Vite lets any page on localhost read. */
export function isForeign({ headers }: IncomingMessage, allowedOrigins: string[] = []): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (origin && allowedOrigins.includes(origin)) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  return !!origin && origin.replace(/^https?:\/\//, '') !== host;
}
