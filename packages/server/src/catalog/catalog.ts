import { randomUUID } from 'node:crypto';
import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Listing, ShotDetails, ShotSummary } from './listing';
import { readEach } from './read-details';
import { listFiles, listFolders } from './shot-files';

const MAX_TEXT = 300;
const REMEMBERED_REMOVALS = 10_000;

/** Some file systems count in steps of two seconds, so a recent time can hide a later change. */
const SETTLED_AFTER = 3000;

interface Folder {
  settledAt?: number;
  shots: Map<string, { summary: ShotSummary; revision: number }>;
}

const cut = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;

function summarise({ region, data, clip, ...shot }: ShotDetails): ShotSummary {
  return {
    ...shot,
    key: cut(shot.key),
    description: cut(shot.description),
    dataText: data === undefined ? undefined : cut(JSON.stringify(data)),
    clip: clip && { output: clip.output, frames: clip.frames.length, gaps: clip.gaps.length },
  };
}

/**
 * What the output folder holds. It looks when asked and does not watch, so it sees the files of
 * other processes and on network disks, and costs nothing while no gallery is open.
 */
export class Catalog {
  private readonly folders = new Map<string, Folder>();
  private removals: { file: string; revision: number }[] = [];
  private epoch = randomUUID();
  private revision = 0;
  private scan: Promise<void> | undefined;

  constructor(private readonly outputDir: string) {}

  /** The changes since the listing that gave `cursor`; everything, if the cursor is unknown. */
  async list(cursor: string): Promise<Listing> {
    this.scan ??= this.scanFolders().finally(() => {
      this.scan = undefined;
    });
    await this.scan;
    const [epoch, seen] = cursor.split(':');
    const isComplete = epoch !== this.epoch;
    const isNews = ({ revision }: { revision: number }): boolean => revision > Number(seen);
    const all = [...this.folders.values()].flatMap(({ shots }) => [...shots.values()]);
    return {
      cursor: `${this.epoch}:${this.revision}`,
      isComplete,
      added: (isComplete ? all : all.filter(isNews)).map(({ summary }) => summary),
      removed: isComplete ? [] : this.removals.filter(isNews).map(({ file }) => file),
      outputDir: this.outputDir,
    };
  }

  private async scanFolders(): Promise<void> {
    const present = new Set(await listFolders(this.outputDir));
    for (const [name, folder] of this.folders) {
      if (present.has(name)) continue;
      this.keepOnly(folder, new Set());
      this.folders.delete(name);
    }
    for (const name of present) await this.scanFolder(name);
    if (this.removals.length > REMEMBERED_REMOVALS) {
      this.removals = [];
      this.epoch = randomUUID();
    }
  }

  private async scanFolder(name: string): Promise<void> {
    const folder: Folder = this.folders.get(name) ?? { shots: new Map() };
    this.folders.set(name, folder);
    const stats = await lstat(join(this.outputDir, name)).catch(() => undefined);
    if (!stats || stats.mtimeMs === folder.settledAt) return;
    folder.settledAt = Date.now() - stats.mtimeMs > SETTLED_AFTER ? stats.mtimeMs : undefined;

    const files = await listFiles(this.outputDir, name);
    this.keepOnly(folder, new Set(files));
    const unread = files.filter((file) => !folder.shots.has(file));
    for await (const shot of readEach(this.outputDir, unread)) {
      folder.shots.set(shot.file, { summary: summarise(shot), revision: ++this.revision });
    }
  }

  private keepOnly({ shots }: Folder, files: Set<string>): void {
    for (const file of shots.keys()) {
      if (files.has(file)) continue;
      shots.delete(file);
      this.removals.push({ file, revision: ++this.revision });
    }
  }
}
