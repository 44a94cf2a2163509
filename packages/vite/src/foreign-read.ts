import type { IncomingMessage } from 'node:http';
import { unescape as decode } from 'node:querystring';
import { parseShotName } from '@ringshot/storage';

/**
 * Whether a page of another origin asks Vite itself for a saved shot. Vite serves every file under
 * its root, and by default lets any page on localhost read them.
 */
export function isForeignRead(
  { url = '', headers }: IncomingMessage,
  allowedOrigins: string[] = [],
): boolean {
  // Some file systems find a file by its name in any case.
  const path = decode(url.split('?')[0] as string).toUpperCase();
  const words = path.replaceAll('Z_F', 'Z_f').split(/[^\w-]/);
  if (!words.some(parseShotName)) return false;
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (origin && allowedOrigins.includes(origin)) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  return !!origin && origin.replace(/^https?:\/\//, '') !== host;
}
