import { captureSequence, createReplay } from '@ringshot/clips';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { expect, test } from 'vitest';
import { POSES, startWalker } from './fixtures/walker';

const output = 'sprite-sheet';

async function film(options, poses = POSES) {
  const { shots, walker: entity, play } = startWalker({ poses });
  const count = poses.length;
  const clip = captureSequence(shots, { entity, isolate: true, count, output, ...options });
  await play();
  const { shot } = await clip;
  const { atlas } = shot.clip;
  return { shot, atlas, sheet: decodePng(shot.bytes), frames: Object.values(atlas.frames) };
}

test('each frame is trimmed to its pixels, around one pivot', async () => {
  const { frames } = await film();
  const fromPivot = frames.map(({ spriteSourceSize: { x, y, w, h }, pivot, sourceSize }) => [
    x - Math.round(pivot.x * sourceSize.w),
    y - Math.round(pivot.y * sourceSize.h),
    w,
    h,
  ]);
  expect(fromPivot).toEqual([
    [-5, -32, 10, 32],
    [-8, -24, 22, 24],
    [-8, -24, 22, 24],
    [-5, -32, 1, 1],
    [-18, -38, 22, 38],
    [-12, -14, 32, 14],
  ]);
  for (const frame of frames) {
    expect(frame).toMatchObject({ sourceSize: { w: 38, h: 38 }, pivot: { x: 18 / 38, y: 1 } });
  }
});

test('frames are packed with a clear gutter, and a held pose is stored once', async () => {
  const { atlas, sheet, frames } = await film();
  const places = new Map(frames.map(({ frame }) => [`${frame.x},${frame.y}`, frame]));
  expect(places.size).toBe(5);
  expect(frames[2].frame).toEqual(frames[1].frame);
  expect(atlas.meta.size).toEqual({ w: sheet.width, h: sheet.height });
  expect(sheet.width * sheet.height).toBeLessThan((6 * 38 * 38) / 2);

  for (const { x, y, w, h } of places.values()) {
    expect(Math.min(x, y, sheet.width - x - w, sheet.height - y - h)).toBeGreaterThanOrEqual(2);
    for (let row = y - 2; row < y + h + 2; row++) {
      for (let column = x - 2; column < x + w + 2; column++) {
        const inside = column >= x && column < x + w && row >= y && row < y + h;
        if (!inside) expect(pixelAt(sheet, column, row)).toEqual([0, 0, 0, 0]);
      }
    }
  }
});

test('an entity that never shows makes a sheet of one clear pixel', async () => {
  const { frames, sheet } = await film({}, [POSES[3], POSES[3]]);
  expect(frames.map(({ frame }) => frame)).toEqual(Array(2).fill({ x: 2, y: 2, w: 1, h: 1 }));
  expect(Math.max(...sheet.data)).toBe(0);
});

test("a replay's sheet is packed as a sequence's is", async () => {
  const { shots, walker: entity, play } = startWalker();
  const replay = createReplay(shots, { entity, isolate: true, length: POSES.length });
  await play();
  const { shot } = await replay.save({ output });
  expect(decodePng(shot.bytes)).toEqual((await film()).sheet);
});

test.each([
  [{ key: 'hero', description: 'walk' }, 'walk', 'hero/walk_0000'],
  [{ key: 'hero' }, 'hero', 'hero_0000'],
  [{ description: 'walk' }, 'walk', 'walk_0000'],
  [{}, 'clip', 'clip_0000'],
])('%j names the animation %s, and its frame %s', async (names, animation, frame) => {
  const { atlas } = await film(names, [POSES[0]]);
  expect(atlas.animations).toEqual({ [animation]: [frame] });
  expect(Object.keys(atlas.frames)).toEqual([frame]);
});
