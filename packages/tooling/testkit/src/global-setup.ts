import { rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { TestProject } from 'vitest/node';
import { requireFirefox, requireWebKit } from './programs/browsers';
import { requireFfmpeg } from './programs/ffmpeg';
import { useSoftwareVulkan } from './programs/vulkan-driver';
import { scratchFolder } from './scratch-folder';
import { sharedFolders } from './shared-folder';

/** Installs what a project lacks. Vitest calls this for one project at a time, before any test. */
export default function setup(project: TestProject): (() => Promise<void>) | undefined {
  const { name } = project;
  const isFirst = !process.env.RINGSHOT_SCRATCH;
  process.env.RINGSHOT_SCRATCH ??= scratchFolder();
  const scratch = process.env.RINGSHOT_SCRATCH;

  // The root, whose name is empty, has no tests of its own.
  if (name && name !== 'node') {
    requireFfmpeg();
    if (name === 'firefox') requireFirefox();
    else if (name === 'webkit') requireWebKit();
    else useSoftwareVulkan();
  }
  if (!isFirst) return undefined;
  const everything = { recursive: true, force: true, maxRetries: 5 };
  // In watch mode, an edited fixture has to be bundled again.
  project.onTestsRerun(() => rmSync(sharedFolders(), everything));
  return () => rm(scratch, everything);
}
