import { byAge } from '../names';
import { sidecarName } from '../sidecar';
import type { Bucket } from './bucket';

/** A shot in the bucket. */
export interface OwnShot {
  path: string;
  id: string;
  hasAtlas: boolean;
}

/** The shots of one sink that count towards `maxFiles`. Those of other machines are never deleted. */
export class OwnShots {
  private readonly byKey = new Map<string, OwnShot[]>();

  /** Notes a shot, and deletes all but the newest of its key. Never rejects. */
  async addAndTrim(bucket: Bucket, key: string, added: OwnShot, keep: number): Promise<void> {
    const shots = this.byKey.get(key) ?? [];
    this.byKey.set(key, shots);
    if (!shots.some(({ id }) => id === added.id)) shots.push(added);
    while (shots.length > keep) {
      const oldest = shots.sort((a, b) => byAge(a.path, b.path)).shift() as OwnShot;
      try {
        if (oldest.hasAtlas) await bucket.remove(sidecarName(oldest.path), oldest.id);
        await bucket.remove(oldest.path, oldest.id);
      } catch {
        // The new shot is stored whatever happens here, and the next save trims again.
        shots.push(oldest);
        return;
      }
    }
  }
}
