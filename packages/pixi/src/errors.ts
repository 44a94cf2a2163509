/** An error with one of ringshot's codes, which a shot's result passes on. */
export function codedError(code: string, message: string): Error {
  return Object.assign(new TypeError(message), { code });
}
