import type { ShotFile } from './sink';

/** The name or path of the atlas that belongs to a picture. */
export function sidecarName(picture: string): string {
  return picture.replace(/\w+$/, 'json');
}

/** The atlas of a sprite sheet as JSON that points at `fileName`; nothing for other shots. */
export function sidecarText(shot: ShotFile, fileName: string): string | undefined {
  const atlas = shot.clip?.atlas;
  return atlas && JSON.stringify({ ...atlas, meta: { ...atlas.meta, image: fileName } }, null, 2);
}
