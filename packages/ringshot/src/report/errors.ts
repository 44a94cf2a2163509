import type { ShotError } from '../api/results';

export function shotError(code: string, message: string, cause?: unknown): ShotError {
  return Object.assign(new Error(message, cause ? { cause } : {}), { code });
}

/** Text for any thrown value, even one that refuses to become a string. */
export function messageOf(error: unknown): string {
  try {
    return String((error as Error)?.message ?? error);
  } catch {
    return 'an unreadable error';
  }
}

/** The errors of our pieces already have a code and a message. Anything else gets `code`. */
export function explain(error: unknown, code: string): ShotError {
  const coded = error instanceof Error && /^[a-z][a-z-]+$/.test((error as ShotError).code ?? '');
  const context = code[0]?.toUpperCase() + code.slice(1).replace('-', ' ');
  return coded ? (error as ShotError) : shotError(code, `${context}: ${messageOf(error)}`, error);
}

export function mustBe(code: string, name: string, rule: string, value: unknown): ShotError {
  const kind = typeof value;
  const shown =
    kind === 'string'
      ? `"${(value as string).slice(0, 40)}"`
      : Object(value) === value
        ? `this ${kind}`
        : String(value);
  return shotError(code, `${name} must be ${rule}, not ${shown}.`);
}

export function closedError(): ShotError {
  return shotError('closed', 'close() came before this shot had a frame. Await the shot first.');
}

export function disabledError(): ShotError {
  return shotError('disabled', 'The config says enabled = false.');
}

/** `passed`: frames passed, and the game drew in none. Otherwise none ended at all. */
export function noFrameError(passed: boolean): ShotError {
  return shotError(
    'no-frame',
    `${passed ? 'The game drew nothing' : 'No frame came: the tab is hidden, or endFrame() was not called'}. If the game is paused or draws on demand, pass \`redraw\`.`,
  );
}
