import { Failure } from '../failure';

/** What a snap can ask for besides a plain shot. */
export interface SnapOptions {
  maxSize?: number;
  entity?: string;
  frames?: number;
  every?: number;
  replay?: true;
  output?: string;
}

export interface SnapRequest extends SnapOptions {
  key: string;
  description: string;
}

type Name = keyof SnapOptions;
type Rule = [holds: (value: unknown) => boolean, wanted: string];

const OUTPUTS = ['video', 'apng', 'gif', 'contact-sheet'];

const wholeNumber = (least: number, most: number): Rule => [
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  `a whole number from ${least} to ${most}`,
];

const RULES: Record<Name, Rule> = {
  maxSize: wholeNumber(16, 16_384),
  entity: [
    (value) => typeof value === 'string' && value !== '' && value.length <= 1000,
    'a name of 1 to 1,000 characters',
  ],
  frames: wholeNumber(1, 1000),
  every: wholeNumber(1, 10_000),
  replay: [(value) => value === true, 'true'],
  output: [(value) => OUTPUTS.includes(value as string), `one of ${OUTPUTS.join(', ')}`],
};

export const SNAP_OPTIONS = Object.keys(RULES) as Name[];

/** `maxSize` as the command spells it. */
export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;

/** The options that a request uses, and that are not among those `known` to a game or a server. */
export function unknownTo(known: unknown, request: SnapOptions): Name[] {
  const isKnown = (name: Name): boolean => Array.isArray(known) && known.includes(name);
  return SNAP_OPTIONS.filter((name) => request[name] !== undefined && !isKnown(name));
}

function findMistake(options: SnapOptions, spell: (name: Name) => string): string | undefined {
  const has = (name: Name): boolean => name in options;
  const wrong = SNAP_OPTIONS.find((name) => has(name) && !RULES[name][0](options[name]));
  if (wrong) return `${spell(wrong)} takes ${RULES[wrong][1]}.`;
  const clash = (['entity', 'frames', 'every'] as const).find(has);
  if (has('replay') && clash) {
    return `${spell('replay')} does not go with ${spell(clash)}: the game's createReplay() has already chosen what is recorded.`;
  }
  if (has('every') && !has('frames')) return `${spell('every')} needs ${spell('frames')}.`;
  if (has('output') && !has('replay')) return `${spell('output')} needs ${spell('replay')}.`;
  return undefined;
}

/** The options among `given`, checked. A mistake is named in the words of the flags or the body. */
export function readSnapOptions(
  given: Record<string, unknown>,
  from: 'flags' | 'body',
): SnapOptions {
  const present = SNAP_OPTIONS.filter((name) => given[name] !== undefined && given[name] !== false);
  const options = Object.fromEntries(present.map((name) => [name, given[name]]));
  const mistake = findMistake(options, from === 'flags' ? flagOf : String);
  if (!mistake) return options;
  throw new Failure(from === 'flags' ? 'invalid-option' : 'invalid-request', mistake);
}
