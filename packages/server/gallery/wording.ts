import type { ShotSummary } from './shots';

const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });
const DAY = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });

const CLIP_KINDS = new Map([
  ['frames', 'Sequence'],
  ['contact-sheet', 'Contact sheet'],
  ['sprite-sheet', 'Sprite sheet'],
  ['apng', 'APNG'],
  ['gif', 'GIF'],
  ['video', 'Video'],
]);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const titleOf = (shot: ShotSummary): string => shot.description || `Frame ${shot.frame}`;

export const keyName = (key: string): string => key.trim() || '(no key)';

export const clipKind = (output: string): string => CLIP_KINDS.get(output) ?? 'Clip';

/** The time of day, with the day unless it is today. */
export function shortTime(timestamp: number): string {
  const isToday = new Date(timestamp).toDateString() === new Date().toDateString();
  return `${isToday ? '' : `${DAY.format(timestamp)}, `}${CLOCK.format(timestamp)}`;
}

export function fullTime(timestamp: number): string {
  const date = new Date(timestamp);
  const milliseconds = String(date.getMilliseconds()).padStart(3, '0');
  const day = date.toLocaleDateString(undefined, { dateStyle: 'medium' });
  return `${day}, ${CLOCK.format(date)}.${milliseconds}`;
}

export function fileSize(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
