import type { ShotError } from 'ringshot';

export function clipError(code: string, message: string, cause?: unknown): ShotError {
  return Object.assign(new Error(message, cause ? { cause } : {}), { code });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw clipError('aborted', 'The clip was aborted through its signal.');
}
