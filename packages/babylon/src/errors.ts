import type { ErrorCode } from 'ringshot';

export function adapterError(code: ErrorCode, message: string): Error {
  return Object.assign(new Error(message), { code });
}
