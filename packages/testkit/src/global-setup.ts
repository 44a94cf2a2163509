import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { useFfmpeg } from './ffmpeg';
import { scratchFolder } from './scratch-folder';
import { useSoftwareVulkan } from './vulkan-driver';

/** Installs what is missing once, before test files run side by side. */
export default function setup({ vite }: TestProject): () => void {
  if (vite.config.mode !== 'quick') useSoftwareVulkan();
  useFfmpeg();
  const scratch = scratchFolder();
  process.env.RINGSHOT_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
