import type { Stats } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { byAge, parseShotName } from '../names';
import { sidecarName } from '../sidecar';
import { readStoredKey } from './stored-key';
import { discard, inspect, STALE_AFTER, sweepDrafts } from './whole-file';

/** What follows the frame in a name that nobody has changed. */
const NAME_END = /^(_[\p{L}\p{M}\p{N}_-]*)?\.(png|jpg|gif|webm|mp4)$/u;
const isShotName = (name: string): boolean => NAME_END.test(parseShotName(name)?.rest ?? '');

/** For reading a large folder without running out of open files. */
const limit = pLimit(16);

const versionOf = (stats: Stats): string => `${stats.ino}:${stats.size}:${stats.mtimeMs}`;

/** The housekeeping of one folder, which other keys, processes and people may share. */
export class KeyFolder {
  /** The key of each file, so that it is read once. */
  private readonly owners = new Map<string, { key?: string; version: string }>();
  private readonly waitingTrims = new Map<string, Promise<void>>();
  private lastTrim = Promise.resolve();
  private sweptAt = 0;

  constructor(readonly path: string) {}

  /** Removes what killed processes left, on first use and then once in a while. */
  async sweep(): Promise<void> {
    if (Date.now() - this.sweptAt < STALE_AFTER) return;
    this.sweptAt = Date.now();
    await sweepDrafts(this.path);
  }

  /** Notes that this process wrote a file, which then counts even if it has no metadata. */
  async claim(name: string, key: string): Promise<void> {
    const stats = await inspect(join(this.path, name));
    if (stats) this.owners.set(name, { key, version: versionOf(stats) });
  }

  /** Deletes all but the newest files of a key. A burst of saves shares one pass. */
  trim(key: string, keep: number): Promise<void> {
    const id = `${keep} ${key}`;
    const waiting = this.waitingTrims.get(id);
    if (waiting) return waiting;
    this.lastTrim = this.lastTrim.then(() => {
      this.waitingTrims.delete(id);
      // The shot is stored whatever happens here, and the next save trims again.
      return this.deleteOldest(key, keep).catch(() => {});
    });
    this.waitingTrims.set(id, this.lastTrim);
    return this.lastTrim;
  }

  private async deleteOldest(key: string, keep: number): Promise<void> {
    const present = new Set(await readdir(this.path));
    const names = [...present].filter((name) => this.owners.has(name) || isShotName(name));
    for (const name of this.owners.keys()) {
      if (!present.has(name)) await this.identify(name);
    }
    if (names.length <= keep) return;
    const unread = names.filter((name) => !this.owners.has(name));
    await Promise.all(unread.map((name) => limit(() => this.identify(name))));
    const own = names.filter((name) => this.owners.get(name)?.key === key).sort(byAge);
    await Promise.all(
      own.slice(0, -keep).map((name) =>
        limit(async () => {
          // Looked at afresh: someone may have put a file of their own under this name.
          if ((await this.identify(name)) !== key) return;
          if (present.has(sidecarName(name))) await this.deleteSidecar(name);
          await discard(join(this.path, name));
          this.owners.delete(name);
        }),
      ),
    );
  }

  private async identify(name: string): Promise<string | undefined> {
    const path = join(this.path, name);
    const stats = await inspect(path);
    if (!stats?.isFile()) {
      this.owners.delete(name);
      return undefined;
    }
    const version = versionOf(stats);
    const isKnown = (): boolean => this.owners.get(name)?.version === version;
    if (!isKnown()) {
      const key = await readStoredKey(path).catch(() => undefined);
      // A claim may have come in during the read.
      if (!isKnown()) this.owners.set(name, { key, version });
    }
    return this.owners.get(name)?.key;
  }

  private async deleteSidecar(picture: string): Promise<void> {
    const path = join(this.path, sidecarName(picture));
    if (!(await inspect(path))?.isFile()) return;
    const atlas = await readFile(path, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (atlas?.meta?.image === picture) await discard(path);
  }
}
