/*! Holds parts of jpeg-js (BSD-3-Clause, (c) 2014 Eugene Ware, (c) 2008 Adobe Systems Incorporated). See THIRD-PARTY-NOTICES.txt in @ringshot/encoders. */
import { JPEGEncoder } from 'built:jpeg-js';
import type { Pixels } from '../pixels';

export function encodeInScript(opaque: Pixels, quality: number): Uint8Array {
  return new JPEGEncoder(quality).encode(opaque);
}
