import { useEffect, useState } from 'preact/hooks';
import type { Listing, ShotDetails, ShotSummary } from '../src/catalog/listing';

export type { ShotDetails, ShotSummary };

const INTERVAL = 700;

export interface Library {
  /** Newest first; absent until the server has answered. */
  shots?: ShotSummary[];
  outputDir?: string;
  isOffline?: boolean;
}

const escapePath = (file: string): string => file.split('/').map(encodeURIComponent).join('/');

export const fileUrl = ({ file }: ShotSummary): string => `files/${escapePath(file)}`;

export const isVideo = ({ format }: ShotSummary): boolean => format === 'webm' || format === 'mp4';

const newestFirst = (a: ShotSummary, b: ShotSummary): number =>
  b.timestamp - a.timestamp || b.frame - a.frame || (a.file < b.file ? 1 : -1);

async function getJson<T>(url: string): Promise<T> {
  const response = await fetch(url, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

/** Follows the folder by asking for changes; open streams would use up the game's connections. */
export function useLibrary(): Library {
  const [library, setLibrary] = useState<Library>({});
  useEffect(() => {
    const byFile = new Map<string, ShotSummary>();
    let cursor = '';
    let timer = 0;
    let hasMore = false;

    async function refresh(): Promise<void> {
      const listing = await getJson<Listing>(`api/shots?parts&since=${cursor}`);
      if (listing.isComplete) byFile.clear();
      for (const file of listing.removed) byFile.delete(file);
      for (const shot of listing.added) byFile.set(shot.file, shot);
      const shots = listing.cursor === cursor ? undefined : [...byFile.values()].sort(newestFirst);
      cursor = listing.cursor;
      hasMore = !!listing.hasMore;
      setLibrary((old) =>
        shots || old.isOffline ? { shots: shots ?? old.shots, outputDir: listing.outputDir } : old,
      );
    }

    async function follow(): Promise<void> {
      hasMore = false;
      if (!document.hidden || !cursor) {
        await refresh().catch(() => setLibrary((old) => ({ ...old, isOffline: true })));
      }
      timer = setTimeout(follow, hasMore ? 0 : INTERVAL);
    }
    void follow();
    return () => clearTimeout(timer);
  }, []);
  return library;
}

/** The whole metadata of a shot, once it has arrived. */
export function useDetails({ file }: ShotSummary): ShotDetails | undefined {
  const [details, setDetails] = useState<ShotDetails>();
  useEffect(() => {
    let isCurrent = true;
    getJson<ShotDetails>(`api/shots/${escapePath(file)}`).then(
      (loaded) => isCurrent && setDetails(loaded),
      // The summary is shown in its place.
      () => {},
    );
    return () => {
      isCurrent = false;
    };
  }, [file]);
  return details?.file === file ? details : undefined;
}
