import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { findProgram, installWithApt } from './programs';

// With fewer of these there is a WebGPU adapter, but its device is lost at the first canvas frame.
const SOFTWARE_GPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--enable-unsafe-swiftshader',
];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function findChromium(): string | undefined {
  return (
    findProgram('chromium', 'chromium-browser', 'google-chrome') ??
    [chromium.executablePath()].find(existsSync)
  );
}

function installChromium(): void {
  if (installWithApt('chromium')) return;
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core'));
  execFileSync(process.execPath, [join(playwright, 'cli.js'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
}

/** Chromium from `CHROMIUM_PATH` or PATH; installed first if there is none. */
export function chromiumPath(): string {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH: no file at ${setting}`);
  if (!setting && !findChromium()) installChromium();
  const path = setting || findChromium();
  if (!path) throw new Error('The tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.');
  return path;
}

/** Headless Chromium with WebGPU, WebGL and WebCodecs on a software GPU. */
export function launchChromium(extraFlags: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath(),
    args: [...SOFTWARE_GPU, ...OFFLINE, ...extraFlags],
  });
}
