import type { ShotDetails } from '../shots';

const USUAL_DURATION = 100;
const MAX_SIDE = 16_384;

interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

interface AtlasFrame {
  frame?: Box;
  spriteSourceSize?: Box;
  sourceSize?: Pick<Box, 'w' | 'h'>;
}

/** One frame of a sprite sheet. */
export interface Sprite {
  /** Its place on the sheet. */
  source: Box;
  /** Its place in the untrimmed frame, and that frame's size. */
  target: Box;
  /** The game's frame number. */
  frame: number | undefined;
  duration: number;
}

/** The frames of a sprite sheet in playing order; nothing for other shots. */
export function spritesOf(details: ShotDetails | undefined): Sprite[] | undefined {
  const { atlas, frames = [], times = [] } = details?.clip ?? {};
  const entries: Record<string, AtlasFrame | undefined> = { ...atlas?.frames };
  const names = Object.values(atlas?.animations ?? {}).find(Array.isArray) ?? Object.keys(entries);
  const sprites = names.flatMap((name: string, index): Sprite[] => {
    const { frame: source, spriteSourceSize: offset, sourceSize } = entries[name] ?? {};
    const { w = 0, h = 0 } = sourceSize ?? source ?? {};
    if (!source || ![w, h].every((side) => side > 0 && side <= MAX_SIDE)) return [];
    // The last frame has no successor, so it lasts as long as the one before.
    const from = Math.min(index, times.length - 2);
    const duration = Number(times[from + 1]) - Number(times[from]) || USUAL_DURATION;
    const target = { x: offset?.x ?? 0, y: offset?.y ?? 0, w, h };
    return [{ source, target, frame: frames[index], duration }];
  });
  return sprites.length > 0 ? sprites : undefined;
}
