export function invalidOption(message: string): Error {
  return Object.assign(new TypeError(message), { code: 'invalid-option' });
}

export function invalidPosition(message: string): Error {
  return Object.assign(new Error(message), { code: 'invalid-position' });
}
