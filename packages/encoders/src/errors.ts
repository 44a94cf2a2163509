type Code =
  | 'invalid-pixels'
  | 'too-large'
  | 'invalid-option'
  | 'invalid-data'
  | 'data-too-large'
  | 'invalid-metadata'
  | 'unsupported-version'
  | 'invalid-file'
  | 'codec-unavailable';

export function failure(code: Code, message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { code });
}

export function brokenFile(format: string, reason: string): Error {
  return failure('invalid-file', `Not a whole ${format} file: ${reason}. Save or send it again.`);
}

/** For the `catch` of a codec's `import()`. */
export function codecUnavailable(cause: unknown): never {
  throw failure(
    'codec-unavailable',
    `An image encoder's script did not load (${cause}). Check that all built files are served.`,
    cause,
  );
}
