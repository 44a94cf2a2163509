/** The error of every sink. Its message names the cause and the remedy. */
export function saveError(message: string, cause?: unknown): Error & { code: string } {
  return Object.assign(new Error(message, cause ? { cause } : {}), { code: 'save-failed' });
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
