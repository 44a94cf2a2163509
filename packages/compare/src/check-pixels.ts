import type { Pixels } from '@ringshot/encoders';
import { quote } from './quote';

/** Unlike `instanceof`, this knows arrays from another realm, as test runners make them. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && /Uint8/.test(Object.prototype.toString.call(value));
}

/** `subject` begins the message, such as "The first picture". */
export function checkPixels(pixels: Pixels, subject: string): void {
  const { width, height, data } = pixels ?? {};
  if (!isBytes(data)) {
    throw new TypeError(`${subject} must be { width, height, data }, with a Uint8Array as data.`);
  }
  const size = `${quote(width)} x ${quote(height)}`;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new TypeError(`${subject} needs a whole width and height of 1 or more, not ${size}.`);
  }
  if (data.length !== width * height * 4) {
    throw new TypeError(
      `${subject} is ${size}, which takes ${width * height * 4} bytes of RGBA, but its data has ${data.length}.`,
    );
  }
}
