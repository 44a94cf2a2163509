import { rmSync } from 'node:fs';
import { requireProgram } from './programs';
import { scratchFolder } from './scratch-folder';
import { useSoftwareVulkan } from './vulkan-driver';

/** Installs what is missing once, before test files run side by side. */
export default function setup(): () => void {
  useSoftwareVulkan();
  requireProgram('ffprobe', 'ffmpeg');
  const scratch = scratchFolder();
  process.env.RINGSHOT_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
