import { codecUnavailable } from '../errors';
import type { Compressor } from './compressor';

// Kept, since in a browser each import() takes a task, even of a module that has loaded.
let fast: typeof import('./fast-png') | undefined;

/** Nothing where WebAssembly cannot run. */
export async function loadFastCompressor(): Promise<Compressor | undefined> {
  fast ??= await import('./fast-png').catch(codecUnavailable);
  return fast.fastCompressor();
}

export function loadUpng(): Promise<typeof import('./upng')> {
  return import('./upng').catch(codecUnavailable);
}

/** One that can give all frames of an animation the same colour type. */
export async function loadAnimationCompressor(): Promise<Compressor> {
  return (await loadFastCompressor()) ?? (await loadUpng()).plainCompressor;
}
