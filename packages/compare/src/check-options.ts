import { quote } from './quote';
import type { CompareOptions, Region } from './types';

const isFraction = (value: unknown): boolean =>
  typeof value === 'number' && value >= 0 && value <= 1;

function isRegion(value: unknown): boolean {
  const { x, y, width, height } = (value ?? {}) as Region;
  return [x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0;
}

const RULES: Record<keyof CompareOptions, [string, (value: unknown) => boolean]> = {
  tolerance: ['a number from 0 to 1', isFraction],
  ignoreAntialiasing: ['true or false', (value) => typeof value === 'boolean'],
  maxPixels: [
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
  maxShare: ['a number from 0 to 1 (0.01 is 1%)', isFraction],
  ignore: [
    'an array of { x, y, width, height }, all finite numbers and with no size below 0',
    (value) => Array.isArray(value) && value.every(isRegion),
  ],
};

/** Throws on a wrong or unknown option, which would otherwise change a test's verdict unnoticed. */
export function checkOptions(options: CompareOptions): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(`The options must be an object, not ${quote(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(', ');
      throw new TypeError(`There is no option ${quote(name)}. The options are ${known}.`);
    }
    const [rule, isValid] = RULES[name as keyof CompareOptions];
    if (value !== undefined && !isValid(value)) {
      throw new TypeError(`${name} must be ${rule}. It is ${quote(value)}.`);
    }
  }
}
