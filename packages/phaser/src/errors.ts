/** An error whose code ringshot passes on to the shot's result. */
export function codedError(
  code: 'invalid-option' | 'invalid-request' | 'off-screen',
  message: string,
): Error {
  const error = code === 'off-screen' ? new Error(message) : new TypeError(message);
  return Object.assign(error, { code });
}
