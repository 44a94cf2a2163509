import { createCanvas } from '@napi-rs/canvas';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { describe, expect, test } from 'vitest';
import { startGame } from './headless';
import { WORLDS } from './worlds';

const sprite = { width: 10, height: 10, anchorX: 0, anchorY: 0 };

/** A red hero whose hand, which has no sprite, holds a blue shield over its right half. */
function start(kind, options) {
  const game = startGame(kind, options);
  const hero = game.spawn({ position: { x: -5, y: 20 }, sprite });
  const hand = game.spawn({ position: { x: 5, y: 0 } });
  const shield = game.spawn({ position: { x: 0, y: 0 }, sprite });
  game.spawn({ position: { x: 0, y: 20 }, sprite });
  game.adopt(hero, hand);
  game.adopt(hand, shield);
  async function isolate(eid) {
    const capture = game.shots.captureEntity(eid, { isolate: true, padding: 0 });
    game.adapter.system();
    return (await capture).shot;
  }
  return { ...game, hero, hand, shield, isolate };
}

describe.each(WORLDS)('%s', (kind) => {
  test.each([
    ['parents first', false, [0, 0, 255, 255]],
    ['by drawOrder', true, [255, 0, 0, 255]],
  ])('draws an entity and its descendants, %s', async (_, sorted, overlap) => {
    const game = start(kind, {
      source: createCanvas(200, 100).getContext('2d'),
      drawOrder: sorted ? (eid) => Number(eid === game.hero) : undefined,
      drawEntity(eid, context) {
        const [x, colour] = { [game.hero]: [-5, '#f00'], [game.shield]: [0, '#00f'] }[eid];
        context.translate(x, 20);
        context.fillStyle = colour;
        context.fillRect(0, 0, 10, 10);
      },
    });
    const shot = await game.isolate(game.hero);
    expect(shot.region).toEqual({ x: -5, y: 20, width: 15, height: 10 });
    const colours = [0, 7, 14].map((x) => pixelAt(decodePng(shot.bytes), x, 9));
    expect(colours).toEqual([[255, 0, 0, 255], overlap, [0, 0, 255, 255]]);
  });

  test('isolate gets those with a sprite, or else the entity itself', async () => {
    const calls = [];
    const target = createCanvas(64, 64).getContext('2d');
    const game = start(kind, {
      isolate(eids) {
        calls.push(eids);
        return target;
      },
    });
    const bare = game.spawn({ position: { x: 50, y: 50 } });
    await game.isolate(game.hero);
    await game.isolate(bare);
    expect(calls).toEqual([[game.hero, game.shield], [bare]]);
  });
});

test('a wrong option is named at once', () => {
  expect(() => startGame(WORLDS[0], { drawOrder: 1 })).toThrow(/drawOrder must be a function/);
  expect(() => startGame(WORLDS[0], { drawEntity() {} })).toThrow(/bitecsAdapter: .*2D context/);
});
