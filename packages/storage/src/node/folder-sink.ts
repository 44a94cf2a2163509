import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { fileStem, folderName } from '../names';
import { saveError } from '../save-error';
import type { SaveOptions, ShotFile, Sink } from '../sink';
import { storeOnce } from '../store-once';
import { diskError } from './disk-errors';
import { KeyFolder } from './key-folder';
import { inspect } from './whole-file';
import { writeShot } from './write-shot';

/** Each step of a write waits for a turn of the game's event loop, so many go side by side. */
const OPEN_FILES = 64;
const REMEMBERED_FOLDERS = 256;

/** Options of {@link FolderSink.save}. */
export interface FolderSaveOptions extends SaveOptions {
  /**
   * For a server, which cannot tell a retry by its object: if the folder holds this many files with
   * the shot's name and bytes, the last of them is the shot, and no other is added.
   */
  occurrence?: number;
}

/** A sink that writes files. */
export interface FolderSink extends Sink {
  /** The absolute path of the folder. */
  readonly location: string;
  /** Resolves to the absolute path of the file. */
  save(shot: ShotFile, options?: FolderSaveOptions): Promise<string>;
}

/**
 * Saves shots as `<dir>/<key>/<time>_f<frame>_<description>.<extension>`. A file appears whole or
 * not at all, and never replaces another. Several processes may share the folder.
 */
export function folderSink(dir: string): FolderSink {
  if (typeof dir !== 'string' || !dir) throw saveError('folderSink() needs the path of a folder.');
  const location = resolve(dir);
  const limit = pLimit(OPEN_FILES);
  const folders = new Map<string, KeyFolder>();
  const lastWrites = new Map<string, Promise<string>>();

  function folderOf(key: string): KeyFolder {
    const path = join(location, folderName(key));
    const folder = folders.get(path) ?? new KeyFolder(path);
    folders.delete(path);
    folders.set(path, folder);
    if (folders.size > REMEMBERED_FOLDERS) folders.delete(folders.keys().next().value as string);
    return folder;
  }

  /** Shots that want the same name take turns, so their copy numbers follow their order. */
  async function inTurn(stem: string, write: () => Promise<string>): Promise<string> {
    const turn = lastWrites.get(stem)?.then(write, write) ?? write();
    lastWrites.set(stem, turn);
    try {
      return await turn;
    } finally {
      if (lastWrites.get(stem) === turn) lastWrites.delete(stem);
    }
  }

  async function store(shot: ShotFile, options: FolderSaveOptions = {}): Promise<string> {
    const folder = folderOf(shot.key);
    const name = await inTurn(join(folder.path, fileStem(shot)), () =>
      limit(() => writeShot(folder.path, shot, options.occurrence)),
    ).catch((error) => Promise.reject(diskError(error, folder.path)));
    await folder.sweep();
    if (options.maxFiles) {
      await folder.claim(name, shot.key);
      await folder.trim(shot.key, options.maxFiles);
    }
    return join(folder.path, name);
  }

  return { location, save: storeOnce(location, store, async (path) => !!(await inspect(path))) };
}
