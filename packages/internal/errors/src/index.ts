import type { ErrorCode } from './codes';

export { ERROR_CODES, type ErrorCode } from './codes';

type CodedError = Error & { code: string };

/** `message` names the cause and the remedy. */
export function codedError(code: ErrorCode, message: string, cause?: unknown): CodedError {
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { code });
}

/** For an argument of the wrong kind. */
export function codedTypeError(code: ErrorCode, message: string): CodedError {
  return Object.assign(new TypeError(message), { code });
}

/** Text for any thrown value, even one that refuses to become a string. */
export function messageOf(error: unknown): string {
  try {
    return String((error as Error)?.message || error);
  } catch {
    return 'an unreadable error';
  }
}

/** The message without its full stop, to stand inside another sentence. */
export const reasonOf = (error: unknown): string => messageOf(error).replace(/\.$/, '');
