import type { Pixels } from '@ringshot/encoders';
import decode from 'jpeg-js/lib/decoder.js';

/** Decodes in JavaScript, because the decoders of browsers do not agree to the last bit. */
export function decodeJpeg(bytes: Uint8Array): Pixels {
  // The defaults would refuse the largest shots.
  const limits = { maxResolutionInMP: 135, maxMemoryUsageInMB: 4096 };
  const { width, height, data } = decode(bytes, { useTArray: true, ...limits });
  return { width, height, data };
}
