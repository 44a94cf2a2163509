import { inspectFile, type Pixels } from '@ringshot/encoders';
import { codedError, type ErrorCode, messageOf } from '@ringshot/errors';
import { isBytes } from '@ringshot/pixels';
import { checkPixels } from '../check-pixels';
import { quote } from '../quote';
import type { Comparable } from '../types';

async function decode(bytes: Uint8Array): Promise<Pixels> {
  const { format } = inspectFile(bytes);
  if (format === 'png') return (await import('./decode-png')).decodePng(bytes);
  if (format === 'jpeg') return (await import('./decode-jpeg')).decodeJpeg(bytes);
  throw new Error(`It is a clip (${format}). Compare single frames, or a sheet of them.`);
}

async function readFile(bytes: Uint8Array, subject: string): Promise<Pixels> {
  try {
    return await decode(bytes);
  } catch (error) {
    throw new Error(`${subject} cannot be compared. ${messageOf(error)}`);
  }
}

/** The pixels of anything that can be compared. `subject` begins the message of an error. */
export async function readPicture(given: Comparable, subject: string): Promise<Pixels> {
  if (isBytes(given)) return readFile(given, subject);
  if (typeof given === 'object' && given) {
    if ('then' in given) throw new TypeError(`${subject} is a promise. Put await before it.`);
    if ('ok' in given && !given.ok) {
      const { code, message } = given.error as Error & { code?: string };
      throw codedError(code as ErrorCode, `The capture failed (${code}): ${message}`);
    }
    if ('shot' in given) return readPicture(given.shot, subject);
    if ('pixels' in given) return readPicture(given.pixels, subject);
    if ('bytes' in given) return readFile(given.bytes, subject);
    if ('data' in given) {
      checkPixels(given, subject);
      return given;
    }
  }
  throw new TypeError(
    `${subject} must be a capture's result, a shot, a file's bytes or pixels, not ${quote(given)}.`,
  );
}
