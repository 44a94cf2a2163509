import type { Rect } from 'ringshot';
import type { Clip } from '../../frames';
import type { SpriteSheet } from './sprite-sheet';

const MAX_NAME = 64;

export interface AnimationNames {
  key?: string | undefined;
  description?: string | undefined;
}

function box({ x, y, width, height }: Rect): object {
  return { x, y, w: width, h: height };
}

/** The atlas in the TexturePacker hash format. Whoever saves it sets `meta.image`. */
export function describeAtlas(
  { pixels, cell, sprites }: SpriteSheet,
  { key, description }: AnimationNames,
  durations: number[],
): Clip['atlas'] {
  const names = [key, description].flatMap((name) => (name ? [name.slice(0, MAX_NAME)] : []));
  // PixiJS keeps the frames of all sheets in one cache, so their names hold the key as well.
  const prefix = names.join('/') || 'clip';
  const animation = names.at(-1) ?? 'clip';
  const pivot = { x: cell.pivot.x / cell.width, y: cell.pivot.y / cell.height };
  const entries = sprites.map(({ onSheet, inCell }, index): [string, object] => [
    `${prefix}_${String(index).padStart(4, '0')}`,
    {
      frame: box(onSheet),
      rotated: false,
      trimmed: inCell.width < cell.width || inCell.height < cell.height,
      spriteSourceSize: box(inCell),
      sourceSize: { w: cell.width, h: cell.height },
      // TexturePacker calls it the pivot; PixiJS reads it as the anchor.
      pivot,
      anchor: pivot,
      duration: durations[index],
    },
  ]);
  return {
    frames: Object.fromEntries(entries),
    animations: { [animation]: entries.map(([name]) => name) },
    meta: {
      app: 'ringshot',
      format: 'RGBA8888',
      size: { w: pixels.width, h: pixels.height },
      scale: '1',
    },
  };
}
