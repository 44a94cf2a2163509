/** An error whose code ringshot passes on to the shot's result. */
export function codedError(
  code: 'invalid-option' | 'invalid-request' | 'off-screen' | 'too-large',
  message: string,
): Error {
  const error = code.startsWith('invalid') ? new TypeError(message) : new Error(message);
  return Object.assign(error, { code });
}
