import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { fileName, folderName } from '../names';
import { RecentMap } from '../recent-map';
import { saveError } from '../save-error';
import type { SaveOptions, ShotFile, Sink } from '../sink';
import { storeOnce } from '../store-once';
import { diskError } from './disk-errors';
import { KeyFolder } from './key-folder';
import { inspect } from './whole-file';
import { writeShot } from './write-shot';

/** Each step of a write waits for a turn of the game's event loop, so many go side by side. */
const OPEN_FILES = 64;

/** Options of {@link FolderSink.save}. */
export interface FolderSaveOptions extends SaveOptions {
  /**
   * For a server, which cannot know a retry by its object: 1, or 2 and up for a sender's later
   * shots of the same name and size. If that occurrence is in the folder already, with the same
   * bytes, no file is added.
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
  const folders = new RecentMap<KeyFolder>();
  const lastCopies = new RecentMap<Promise<number>>();

  function folderOf(key: string): KeyFolder {
    const path = join(location, folderName(key));
    const folder = folders.get(path) ?? new KeyFolder(path);
    folders.set(path, folder);
    return folder;
  }

  async function store(shot: ShotFile, options: FolderSaveOptions = {}): Promise<string> {
    const { occurrence, maxFiles } = options;
    const folder = folderOf(shot.key);
    // Shots that want the same name take turns, so their copy numbers follow their order.
    const wanted = join(folder.path, fileName(shot, 1));
    const previous = lastCopies.get(wanted) ?? Promise.resolve(0);
    const written = previous.then((after) =>
      limit(() => writeShot(folder.path, shot, { occurrence, after })),
    );
    lastCopies.set(
      wanted,
      written.catch(() => previous),
    );
    const copy = await written.catch((error) => Promise.reject(diskError(error, folder.path)));
    const name = fileName(shot, copy);
    await folder.sweep();
    if (maxFiles) {
      await folder.claim(name, shot.key);
      await folder.trim(shot.key, maxFiles);
    }
    return join(folder.path, name);
  }

  return { location, save: storeOnce(location, store, async (path) => !!(await inspect(path))) };
}
