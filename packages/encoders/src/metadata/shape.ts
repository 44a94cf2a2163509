import type { Rect } from '../pixels';

/** What a file says about the shot that it holds. */
export interface Metadata {
  /** The version of the stored format. */
  version: 1;
  /** As typed, not as it appears in the path. */
  key: string;
  /** As typed, not as it appears in the path. */
  description: string;
  /** The game's frame number. */
  frame: number;
  /** Milliseconds since the epoch. */
  timestamp: number;
  /** The part of the full frame that the file shows, in physical pixels. */
  region?: Rect;
  /** The game's own JSON: up to 256 KiB. */
  data?: unknown;
  /** Present when the file is made from several frames. */
  clip?: ClipInfo;
}

/** Metadata as it is given for writing. */
export type MetadataInput = Omit<Metadata, 'version'>;

/** The frames that a clip is made from. */
export interface ClipInfo {
  output: 'frames' | 'contact-sheet' | 'sprite-sheet' | 'apng' | 'gif' | 'video';
  /** The game's number for each frame. */
  frames: number[];
  /** Milliseconds from the first frame. */
  times: number[];
  /** Frames that are missing, with the code of the error. */
  gaps: { frame: number; code: string }[];
  /** A sprite sheet's atlas, in the TexturePacker hash format. */
  atlas?: { frames: object; meta: object; animations?: object };
}

type Test = (value: unknown) => boolean;

const OUTPUTS: unknown[] = ['frames', 'contact-sheet', 'sprite-sheet', 'apng', 'gif', 'video'];
const LAST_DATE = 8.64e15;

const isNumber: Test = Number.isFinite;
const isText: Test = (value) => typeof value === 'string' && value.length <= 65_536;
const isObject: Test = (value) => typeof value === 'object' && !!value && !Array.isArray(value);

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function objectOf(fields: Record<string, Test>): Test {
  return (value) =>
    isObject(value) &&
    Object.entries(fields).every(([name, test]) => test((value as Record<string, unknown>)[name]));
}

const TEXT = 'text within the limit of 65,536 characters';

/** In stored order, each with the words that finish "must be". */
export function fields(): [name: keyof MetadataInput, test: Test, expected: string][] {
  const region = objectOf({ x: isNumber, y: isNumber, width: isNumber, height: isNumber });
  const clip = objectOf({
    output: (value) => OUTPUTS.includes(value),
    frames: listOf(isNumber),
    times: listOf(isNumber),
    gaps: listOf(objectOf({ frame: isNumber, code: isText })),
    atlas: optional(objectOf({ frames: isObject, meta: isObject, animations: optional(isObject) })),
  });
  const isTime: Test = (value) => isNumber(value) && Math.abs(value as number) <= LAST_DATE;
  return [
    ['key', isText, TEXT],
    ['description', isText, TEXT],
    ['frame', isNumber, 'a finite number'],
    ['timestamp', isTime, 'milliseconds since 1970'],
    ['region', optional(region), '{ x, y, width, height } in numbers'],
    ['data', () => true, 'JSON'],
    ['clip', optional(clip), '{ output, frames, times, gaps, atlas? }'],
  ];
}
