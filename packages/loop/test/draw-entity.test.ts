import { createCanvas } from '@napi-rs/canvas';
import { loopAdapter } from '@ringshot/loop';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { createScreenshots } from 'ringshot';
import { expect, onTestFinished, test } from 'vitest';

const hero = { x: 10, y: 20, width: 8, height: 4 };

/** Red on the left, and a half-clear green in the top right quarter. */
function drawHero({ x, y, width, height }, context) {
  context.fillStyle = '#f00';
  context.fillRect(x, y, width / 2, height);
  context.fillStyle = '#00ff0080';
  context.fillRect(x + width / 2, y, width / 2, height / 2);
}

function start(options, pixelRatio = 1) {
  const context = createCanvas(200, 100).getContext('2d');
  const loop = loopAdapter({ source: context, draw() {}, drawEntity: drawHero, ...options });
  const shots = createScreenshots(loop, {
    config: { autoSave: false },
    pixelRatio: () => pixelRatio,
  });
  shots.on('error', () => {});
  onTestFinished(() => shots.close());
  function isolate(entity = hero, shotOptions = {}) {
    const result = shots.captureEntity(entity, { isolate: true, padding: 0, ...shotOptions });
    loop.draw();
    return result;
  }
  return { context, isolate };
}

/** The colour of each quarter, in reading order, if it has just one. */
function quarters({ bytes }) {
  const picture = decodePng(bytes);
  const found = [0, 1, 2, 3].map(() => new Set());
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const quarter = (y < picture.height / 2 ? 0 : 2) + (x < picture.width / 2 ? 0 : 1);
      found[quarter].add(`${pixelAt(picture, x, y)}`);
    }
  }
  return found.map((colours) => [...colours].join(' and '));
}

const [RED, GREEN, NONE] = ['255,0,0,255', '0,255,0,128', '0,0,0,0'];
const UPRIGHT = [RED, GREEN, RED, NONE];
const viewport = { x: 50, y: 10, width: 40, height: 30 };

test.each([
  [undefined, [20, 40, 16, 8], UPRIGHT],
  [{ units: 'physical' }, [10, 20, 8, 4], UPRIGHT],
  [{ position: [10, 20], zoom: 2 }, [100, 50, 32, 16], UPRIGHT],
  [{ position: [14, 0], anchor: [0, 0] }, [-8, 40, 16, 8], UPRIGHT],
  [{ position: [10, 20], viewport }, [140, 50, 16, 8], UPRIGHT],
  [
    { position: [10, 20], anchor: [0.5, 0.2], yUp: true },
    [100, 72, 16, 8],
    [RED, NONE, RED, GREEN],
  ],
  [{ position: [10, 20], rotation: Math.PI / 2 }, [100, 34, 8, 16], [GREEN, NONE, RED, RED]],
])('the entity fills its crop, as the camera %j sees it', async (camera, region, colours) => {
  const { context, isolate } = start({ camera: () => camera }, 2);
  context.fillRect(0, 0, 200, 100);
  const { shot } = await isolate();
  expect(Object.values(shot.region)).toEqual(region);
  expect(quarters(shot)).toEqual(colours);
});

test('pixel art stays sharp if the game has turned smoothing off', async () => {
  const art = createCanvas(2, 2);
  drawHero({ x: 0, y: 0, width: 2, height: 2 }, art.getContext('2d'));
  const drawEntity = ({ x, y, width, height }, to) => to.drawImage(art, x, y, width, height);
  const { context, isolate } = start({ drawEntity });
  context.imageSmoothingEnabled = false;
  expect(quarters((await isolate()).shot)).toEqual(UPRIGHT);
});

test('a draw that throws fails its shot, and leaves nothing behind for the next', async () => {
  const contexts = new Set();
  const { isolate } = start({
    drawEntity(entity, context) {
      contexts.add(context);
      if (entity === hero) return drawHero(entity, context);
      context.fillRect(0, 0, 200, 100);
      context.save();
      context.globalAlpha = 0.1;
      throw new Error('no such sprite');
    },
  });
  const { error } = await isolate({ ...hero });
  expect(`${error.code}: ${error.message}`).toMatch(/^adapter-failed.*no such sprite/);
  expect(quarters((await isolate()).shot)).toEqual(UPRIGHT);
  expect(contexts.size).toBe(1);
});

test('without a drawing function, the error says so', async () => {
  const { error } = await start({ drawEntity: undefined }).isolate();
  expect(error.message).toContain('cannot isolate');
});

test.each([
  [{ drawEntity: true }, /drawEntity must be a function/],
  [{ isolate: true }, /isolate must be a function/],
  [{ isolate() {} }, /not both/],
  [{ source: createCanvas(1, 1) }, /needs the canvas's 2D context/],
])('a wrong option is named at once (%#)', (options, message) => {
  expect(() => start(options)).toThrow(message);
});
