import type { IncomingMessage } from 'node:http';
import { unescape as decode } from 'node:querystring';

const SHOT_NAME = /\d{4}-\d\d-\d\dT[\d-]{12}Z_f\d+/i;

/**
 * Whether a page of another origin asks Vite itself for a saved shot. Vite serves every file under
 * its root, and by default lets any page on localhost read them.
 */
export function isForeignRead(
  { url = '', headers }: IncomingMessage,
  allowedOrigins: string[] = [],
): boolean {
  if (!SHOT_NAME.test(decode(url.split('?')[0] as string))) return false;
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (origin && allowedOrigins.includes(origin)) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  return !!origin && origin.replace(/^https?:\/\//, '') !== host;
}
