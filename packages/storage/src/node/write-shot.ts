import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileNames } from '../names';
import { saveError } from '../save-error';
import { sidecarName, sidecarText } from '../sidecar';
import type { ShotFile } from '../sink';
import { codeOf } from './disk-errors';
import { discard, inspect, writeWhole } from './whole-file';

const ATTEMPTS = 5;

async function ensureFolder(folder: string): Promise<void> {
  const stats = await inspect(folder);
  if (stats?.isSymbolicLink()) {
    throw saveError(
      `${folder} is a link, and shots are never written through one. Remove it or use another key.`,
    );
  }
  if (!stats?.isDirectory()) await mkdir(folder, { recursive: true });
}

async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const stats = await inspect(path);
  return !!stats?.isFile() && stats.size === bytes.length && (await readFile(path)).equals(bytes);
}

async function writeFiles(folder: string, shot: ShotFile, occurrence: number): Promise<string> {
  let equalFiles = 0;
  const name = await writeWhole(folder, shot.bytes, async (offer) => {
    const names = fileNames(shot);
    for (;;) {
      const name = names.next().value;
      const blocked = shot.clip?.atlas && (await inspect(join(folder, sidecarName(name))));
      if (!blocked && (await offer(name))) return name;
      const equal = occurrence > 0 && (await holds(join(folder, name), shot.bytes));
      if (equal && ++equalFiles === occurrence) return name;
    }
  });
  const atlas = sidecarText(shot, name);
  try {
    if (atlas) await writeWhole(folder, atlas, (offer) => offer(sidecarName(name)));
  } catch (error) {
    // A retry writes the pair again, unless the picture was there before.
    if (!occurrence || equalFiles < occurrence) await discard(join(folder, name));
    throw error;
  }
  return name;
}

/** Puts a shot and its atlas into a key's folder, and resolves to the name that it took. */
export async function writeShot(folder: string, shot: ShotFile, occurrence = 0): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    try {
      await ensureFolder(folder);
      return await writeFiles(folder, shot, occurrence);
    } catch (error) {
      // The folder was deleted between two steps.
      if (codeOf(error) !== 'ENOENT' || attempt === ATTEMPTS) throw error;
    }
  }
}
