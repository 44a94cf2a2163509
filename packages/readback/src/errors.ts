type Code =
  | 'invalid-source'
  | 'unsupported-format'
  | 'context-lost'
  | 'read-failed'
  | 'too-large'
  | 'no-frame'
  | 'tainted-canvas';

export function readError(code: Code, message: string): Error {
  return Object.assign(new Error(message), { code });
}

export function contextLost(): Error {
  return readError(
    'context-lost',
    'The GPU context or device was lost. Capture again once it is restored.',
  );
}

export function unsupported(what: string): Error {
  return readError(
    'unsupported-format',
    `Cannot capture ${what}. Draw it to an RGBA target first.`,
  );
}
