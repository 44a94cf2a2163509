import { codecUnavailable } from '../errors';
import type { Compressor } from './compressor';

/** Nothing where WebAssembly cannot run. */
export async function loadFastCompressor(): Promise<Compressor | undefined> {
  return (await import('./fast-png').catch(codecUnavailable)).fastCompressor();
}

export function loadUpng(): Promise<typeof import('./upng')> {
  return import('./upng').catch(codecUnavailable);
}
