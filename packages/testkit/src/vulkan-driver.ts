import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromiumPath } from './chromium';

/** Points Dawn, here and in child processes, at the software Vulkan driver that Chromium ships. */
export function useSoftwareVulkan(): void {
  const folders = [dirname(realpathSync(chromiumPath())), '/usr/lib/chromium'];
  const driver = folders.map((at) => join(at, 'vk_swiftshader_icd.json')).find(existsSync);
  if (driver) process.env.VK_ICD_FILENAMES ??= driver;
}
