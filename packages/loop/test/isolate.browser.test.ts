import { decodePng, pixelAt } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expect, test } from 'vitest';

const game = await openGame(new URL('./page.ts', import.meta.url));

test.each(['a canvas', 'an OffscreenCanvas', 'WebGL'])(
  "%s gives the whole of an entity that the screen's edge cuts",
  async (kind) => {
    const { shot, error } = await game('isolate', kind);
    expect(error).toBeUndefined();
    expect(shot.region).toEqual({ x: -12, y: 48, width: 24, height: 14 });
    const picture = decodePng(Buffer.from(shot.bytes, 'base64'));
    for (let y = 0; y < 14; y++) {
      for (let x = 0; x < 24; x++) {
        const inside = x >= 2 && x < 22 && y >= 2 && y < 7;
        expect(pixelAt(picture, x, y), `${x},${y}`).toEqual(
          inside ? [255, 0, 0, 255] : [0, 0, 0, 0],
        );
      }
    }
  },
);
