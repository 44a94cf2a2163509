import type { Config } from '@ringshot/config/object';

// The smallest module that needs SIMD: one type, with a v128 result.
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

// A worker made from a blob inherits the page's Content-Security-Policy, so the answer holds there.
async function canRunFastPng(): Promise<boolean> {
  try {
    return !!(await WebAssembly.compile(new Uint8Array(SIMD_PROBE)));
  } catch {
    return false;
  }
}

/** The worker's text, with only the codecs that this config can come to use. */
export async function loadScripts(config: Config): Promise<string[]> {
  const settings = [config, ...Object.values(config.keys)];
  const png = settings.filter(({ format = config.format }) => format === 'png');
  const compressions = png.map(({ pngCompression = config.pngCompression }) => pngCompression);
  const wantsFast = compressions.includes('fast');
  const fast = wantsFast && (await canRunFastPng());
  const modules = await Promise.all([
    import('worker-script:main'),
    fast && import('worker-script:fast-png'),
    (wantsFast !== fast || compressions.includes('small')) && import('worker-script:upng'),
    png.length < settings.length && !globalThis.OffscreenCanvas && import('worker-script:jpeg-js'),
    config.burnIn.enabled && import('worker-script:burn-in'),
  ]);
  return modules.map((module) => (module ? module.default : ''));
}
