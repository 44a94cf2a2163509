import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { kept } from './kept';
import { scratchFolder } from './scratch-folder';

export const sharedFolders = (): string =>
  join(process.env.RINGSHOT_SCRATCH ?? kept('scratch', scratchFolder), 'shared');

/** A folder that is filled once in a run, by whichever process asks first. */
export async function sharedFolder(
  name: string,
  fill: (folder: string) => Promise<unknown>,
): Promise<string> {
  const folder = join(sharedFolders(), name);
  mkdirSync(sharedFolders(), { recursive: true });
  const outcome = `${folder}.outcome`;
  if (mkdirSync(folder, { recursive: true })) {
    const failure = await fill(folder).then(() => '', String);
    writeFileSync(`${outcome}~`, failure);
    renameSync(`${outcome}~`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(failure);
  return folder;
}
