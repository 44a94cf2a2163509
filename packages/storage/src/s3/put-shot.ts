import { mediaType } from '@ringshot/file-header/media-type';
import { fileName, folderName } from '../names';
import { sidecarName, sidecarText } from '../sidecar';
import type { ShotFile } from '../sink';
import type { Bucket } from './bucket';
import type { OwnShot } from './own-shots';
import type { Places } from './places';

/** Where shots go. */
export interface Destination {
  bucket: Bucket;
  prefix: string;
  places: Places;
  /** Whether the store can be told to refuse a name that is taken. */
  keepsFiles: boolean;
}

/** One attempt to put a shot and its atlas under the first free name. It is safe to repeat. */
export async function putShot(to: Destination, shot: ShotFile, blob?: Blob): Promise<OwnShot> {
  const { bucket, prefix, places, keepsFiles } = to;
  for (; ; places.moveOn(shot)) {
    const { id, copy } = places.of(shot);
    // Where the store would replace a file, only a name that nobody else can want is safe.
    const name = fileName(shot, keepsFiles ? copy : Number(id));
    const path = `${prefix}/${folderName(shot.key)}/${name}`;
    const atlas = sidecarText(shot, name);

    const picture = { path, id, type: mediaType(shot.format), bytes: shot.bytes, blob };
    if (!(await bucket.add(picture, keepsFiles))) continue;
    if (!atlas) return { path, id, hasAtlas: false };

    const bytes = new TextEncoder().encode(atlas);
    const sidecar = { path: sidecarName(path), id, type: 'application/json', bytes };
    if (await bucket.add(sidecar, keepsFiles)) return { path, id, hasAtlas: true };
    // The picture must not stay beside someone else's atlas.
    await bucket.remove(path, id);
  }
}
