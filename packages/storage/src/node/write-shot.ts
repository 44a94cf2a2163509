import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileName } from '../names';
import { saveError } from '../save-error';
import { sidecarName, sidecarText } from '../sidecar';
import type { ShotFile } from '../sink';
import { codeOf } from './disk-errors';
import { flush } from './flush';
import { discard, inspect, writeWhole } from './whole-file';

const ATTEMPTS = 5;

/** Where a shot stands among those that want the same name. */
interface Place {
  /** As its sender counted. An equal file in that place is then the shot itself. */
  occurrence?: number;
  /** The last copy number in use. An earlier one that is free again would sort as older. */
  after?: number;
}

async function ensureFolder(folder: string): Promise<void> {
  const stats = await inspect(folder);
  if (stats?.isSymbolicLink()) {
    throw saveError(
      `${folder} is a link, and shots are never written through one. Remove it or use another key.`,
    );
  }
  if (stats?.isDirectory()) return;
  await mkdir(folder, { recursive: true });
  // The names of the key's folder and of the output folder.
  for (const parent of [dirname(folder), dirname(dirname(folder))]) await flush(parent, 'folder');
}

async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const stats = await inspect(path);
  return !!stats?.isFile() && stats.size === bytes.length && (await readFile(path)).equals(bytes);
}

/**
 * The first copy number past the shot's earlier lookalikes, be they here, deleted or still to come.
 */
async function pastLookalikes(folder: string, shot: ShotFile, occurrence: number): Promise<number> {
  let copy = 1;
  for (let passed = 1; passed < occurrence; copy++) {
    const stats = await inspect(join(folder, fileName(shot, copy)));
    if (!stats || stats.size === shot.bytes.length) passed++;
  }
  return copy;
}

async function writeFiles(folder: string, shot: ShotFile, place: Place): Promise<number> {
  const { occurrence, after = 0 } = place;
  const first = occurrence ? await pastLookalikes(folder, shot, occurrence) : after + 1;
  const { copy, isNew } = await writeWhole(folder, shot.bytes, async (offer) => {
    for (let copy = first; ; copy++) {
      const name = fileName(shot, copy);
      const isBlocked = shot.clip?.atlas && (await inspect(join(folder, sidecarName(name))));
      if (!isBlocked && (await offer(name))) return { copy, isNew: true };
      if (occurrence && (await holds(join(folder, name), shot.bytes)))
        return { copy, isNew: false };
    }
  });
  const name = fileName(shot, copy);
  const atlas = sidecarText(shot, name);
  try {
    if (atlas) await writeWhole(folder, atlas, (offer) => offer(sidecarName(name)));
    await flush(folder, 'folder');
  } catch (error) {
    // Or a retry would leave a second picture.
    if (isNew) await discard(join(folder, name));
    throw error;
  }
  return copy;
}

/** Puts a shot and its atlas into a key's folder, and resolves to the copy number that it took. */
export async function writeShot(folder: string, shot: ShotFile, place: Place): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      await ensureFolder(folder);
      return await writeFiles(folder, shot, place);
    } catch (error) {
      // The folder was deleted between two steps.
      if (codeOf(error) !== 'ENOENT' || attempt === ATTEMPTS) throw error;
    }
  }
}
