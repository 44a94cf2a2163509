export function checkCapacity(value: number): number {
  if (Number.isInteger(value) && value > 0) return value;
  throw new RangeError(`capacity must be a whole number above 0, not ${value}`);
}

export function checkWeight(name: string, value: number): number {
  if (value >= 0) return value;
  throw new RangeError(`${name} must be 0 or more, not ${value}`);
}
