import type { Config } from './settings';

/** One mistake in the settings. */
export interface ConfigProblem {
  /** Counted from 1. Absent for an object, and where the whole file is at fault. */
  line?: number;
  /** The cause and the fix. */
  message: string;
}

export function located(file: string, { line, message }: ConfigProblem): string {
  return `${file}${line ? `:${line}` : ''}: ${message}`;
}

/** Every mistake that was found, one to a line of the message. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  /** The same for every kind of mistake. */
  readonly code = 'invalid-config';

  constructor(
    /** The file's name, or `config` for an object. */
    readonly file: string,
    /** The mistakes, in the order of their lines. */
    readonly problems: readonly ConfigProblem[],
    /** Every valid setting, and defaults for the rest: enough to carry on with. */
    readonly config: Config,
  ) {
    super(problems.map((problem) => located(file, problem)).join('\n'));
  }
}
