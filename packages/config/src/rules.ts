import type { BurnInSettings, Config, KeySettings } from './settings';

/** A test for a value, and the words that finish "must be". */
export type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];
export type Rules = Readonly<Record<string, Rule>>;

function oneOf(...words: string[]): Rule {
  return [(value) => words.includes(value as string), `"${words.join('" or "')}"`];
}

function wholeFrom(least: number): Rule {
  return [
    (value) => Number.isSafeInteger(value) && (value as number) >= least,
    `a whole number, ${least} or more`,
  ];
}

export const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false'];

// A control character is what a backslash leaves behind in 'C:\new'.
export const PATH: Rule = [
  (value) => typeof value === 'string' && /^\P{Cc}+$/u.test(value),
  'a path with / between folders',
];

export const TABLE: Rule = [
  (value) => Object.prototype.toString.call(value) === '[object Object]',
  'an object',
];

const COUNT = wholeFrom(1);
const QUALITY = oneOf('max', 'high', 'medium', 'low');

export const KEY_RULES: Record<keyof KeySettings, Rule> = {
  bufferCapacity: COUNT,
  format: oneOf('png', 'jpeg'),
  jpegQuality: [
    (value) => QUALITY[0](value) || (COUNT[0](value) && (value as number) <= 100),
    `${QUALITY[1]} or a whole number from 1 to 100`,
  ],
  autoSave: FLAG,
  pngCompression: oneOf('fast', 'small'),
  maxFiles: COUNT,
  background: [
    (value) => typeof value === 'string' && /^(#([\da-fA-F]{3}){1,2}|page|none)$/.test(value),
    'a colour such as "#87ceeb", "page" or "none"',
  ],
  enabled: FLAG,
};

export const ROOT_RULES: Record<keyof Config, Rule> = {
  ...KEY_RULES,
  outputDir: PATH,
  keys: TABLE,
  burnIn: TABLE,
};

export const BURN_IN_RULES: Record<keyof BurnInSettings, Rule> = {
  enabled: FLAG,
  fontPath: PATH,
  showFrame: FLAG,
  showKey: FLAG,
  showDescription: FLAG,
  position: oneOf('upper-left', 'upper-right', 'lower-left', 'lower-right'),
  padding: wholeFrom(0),
  fontSize: [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'],
};
