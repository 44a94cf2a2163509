import type { ShotFile } from './sink';

/** With the time, the frame and a copy number, a name stays far below the usual 255 bytes. */
const MAX_BYTES = 80;

const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[0-9¹²³])$/i;

const SHOT_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3})Z_f(\d{6,})(.*)$/s;

export const EXTENSIONS = {
  png: 'png',
  jpeg: 'jpg',
  gif: 'gif',
  webm: 'webm',
  mp4: 'mp4',
} as const;

function keepLetters(text: string): string {
  const kept = text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\p{White_Space}/gu, '_')
    // Many scripts write vowels as marks, so a mark stays with its letter.
    .match(/\p{L}\p{M}*|[\p{N}_-]/gu);
  const name = (kept ?? []).join('').normalize('NFC');
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES)).read);
}

/**
 * Makes text safe as a file or folder name on every system. White space becomes `_`; letters and
 * digits of any script, `_` and `-` stay; all else goes. The result has at most 80 bytes of UTF-8,
 * is never a Windows device (`CON` gives `CON_`), and is empty if nothing stays.
 */
export function sanitizeName(text: string): string {
  return keepLetters(text).replace(WINDOWS_DEVICE, '$&_');
}

/** The folder of a key. Different keys can share one. */
export function folderName(key: string): string {
  return sanitizeName(key) || 'unnamed';
}

/** A file's name without copy number and extension. */
export function fileStem({ description, frame, timestamp }: Omit<ShotFile, 'bytes'>): string {
  const time = new Date(timestamp).toISOString().replace(/[:.]/g, '-');
  const count = String(Math.min(Math.max(Math.trunc(frame), 0), Number.MAX_SAFE_INTEGER));
  const label = keepLetters(description);
  return `${time}_f${count.padStart(6, '0')}${label && `_${label}`}`;
}

/** What the start of a file's name says about its shot, if ringshot named it. */
export function parseShotName(
  name: string,
): { timestamp: number; frame: number; rest: string } | undefined {
  const [, hour, minute, second, millisecond, frame, rest = ''] = SHOT_NAME.exec(name) ?? [];
  if (!frame) return undefined;
  const timestamp = Date.parse(`${hour}:${minute}:${second}.${millisecond}Z`);
  return { timestamp, frame: Number(frame), rest };
}

/** The name of a shot's first, second or later copy: `….png`, `…_2.png`. */
export function fileName(shot: Omit<ShotFile, 'bytes'>, copy: number): string {
  return `${fileStem(shot)}${copy > 1 ? `_${copy}` : ''}.${EXTENSIONS[shot.format]}`;
}

/** The time and the frame in a name or path. No pattern is used, because sorting calls it often. */
function momentOf(path: string): string {
  const start = path.lastIndexOf('/') + 1;
  const end = path.indexOf('_', path.indexOf('_', start) + 1);
  return path.slice(start, end < 0 ? path.lastIndexOf('.') : end);
}

/** Orders names or paths oldest first. A shorter name goes first, so copy 10 follows copy 9. */
export function byAge(a: string, b: string): number {
  const first = momentOf(a);
  const second = momentOf(b);
  if (first !== second) return first < second ? -1 : 1;
  return a.length - b.length || (a < b ? -1 : 1);
}
