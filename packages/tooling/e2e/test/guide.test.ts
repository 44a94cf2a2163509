import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createCanvas } from '@napi-rs/canvas';
import * as storage from '@ringshot/storage';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { transformSync } from 'esbuild';
import { createScreenshots } from 'ringshot';
import { expect, onTestFinished, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const guide = read('docs/custom-adapters-and-sinks.md');

/** Runs the guide's code block that exports `name`, and gives that export. */
function fromGuide(name) {
  const blocks = [...guide.matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1]);
  const source = blocks.find((block) => block.includes(`export function ${name}(`));
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (id) => ({ '@ringshot/storage': storage })[id]);
  return module.exports[name];
}

function start(source, options = { config: { autoSave: false } }) {
  const shots = createScreenshots(source, options);
  shots.on('error', () => {});
  onTestFinished(() => shots.close());
  return shots;
}

function createEngine() {
  const context = createCanvas(400, 300).getContext('2d');
  const engine = {
    context,
    tick: 40,
    camera: { x: 1000, y: 500, zoom: 2 },
    actors: new Map([[7, { x: 990, y: 510, width: 40, height: 10, angle: 0 }]]),
    afterRender: new Set(),
    render() {
      const { camera } = engine;
      engine.tick++;
      context.resetTransform();
      context.fillStyle = '#00f';
      context.fillRect(0, 0, 400, 300);
      context.fillStyle = '#f00';
      for (const { x, y, width, height, angle } of engine.actors.values()) {
        const [left, top] = [(x - camera.x) * camera.zoom, (y - camera.y) * camera.zoom];
        context.setTransform(camera.zoom, 0, 0, camera.zoom, 200 + left, 150 + top);
        context.rotate(angle);
        context.fillRect(-width / 2, -height / 2, width, height);
      }
      for (const listener of engine.afterRender) listener();
    },
  };
  return engine;
}

const countRed = ({ data }) => data.filter((value, at) => at % 4 === 0 && value > 0).length;

test('the adapter crops to an actor as that frame drew it', async () => {
  const engine = createEngine();
  const shots = start(fromGuide('engineAdapter')(engine));
  const results = Promise.all([shots.captureEntity(7, { padding: 1 }), shots.capture()]);
  Object.assign(engine.actors.get(7), { x: 1030, angle: Math.PI / 6 });
  engine.render();

  const [{ shot: crop }, { shot: full }] = await results;
  expect(crop.frame).toBe(41);
  // 80 by 20 pixels turned by 30 degrees span 79.3 by 57.3, around (260, 170).
  expect(crop.region).toEqual({ x: 219, y: 140, width: 82, height: 60 });
  expect(countRed(decodePng(crop.bytes))).toBeGreaterThanOrEqual(80 * 20);
  expect(countRed(decodePng(crop.bytes))).toBe(countRed(decodePng(full.bytes)));

  await shots.close();
  expect(engine.afterRender.size).toBe(0);
});

test('the adapter tells a reused id and an unknown one from the actor that was meant', async () => {
  const engine = createEngine();
  const shots = start(fromGuide('engineAdapter')(engine));
  const results = Promise.all([shots.captureEntity(7), shots.captureEntity(8)]);
  engine.actors.set(7, { ...engine.actors.get(7) });
  engine.render();
  expect((await results).map(({ error }) => error.code)).toEqual(['entity-gone', 'entity-gone']);
});

test('the sink uploads a shot, and stores it once when it is retried', async () => {
  const stored = new Map();
  let status = 503;
  const server = createServer(async (request, response) => {
    stored.set(request.url, await buffer(request));
    response.writeHead(status).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;

  const pixels = { width: 1, height: 1, data: new Uint8Array([10, 20, 30, 255]) };
  const shots = start(() => pixels, { config: {}, sink: fromGuide('bucketSink')(`${origin}/b`) });
  const first = shots.capture('../boss fight', 'won');
  shots.endFrame();
  expect((await first).error).toMatchObject({
    code: 'save-failed',
    message: expect.stringContaining('answered 503'),
  });

  status = 200;
  const [{ shot }] = await shots.save();
  const path = shot.path.slice(origin.length);
  expect(path).toMatch(/^\/b\/boss_fight\/[\w-]+\.png$/);
  expect([...stored.keys()]).toEqual([path]);
  expect(decodePng(stored.get(path))).toEqual(pixels);
});

test('the frame source gives a region in the colours of its palette', async () => {
  const palette = new Uint8Array([0, 0, 0, 255, 255, 128, 0, 255, 0, 64, 255, 255]);
  const indices = new Uint8Array([0, 0, 0, 0, 0, 1, 2, 0, 0, 2, 0, 0]);
  const shots = start(fromGuide('paletteSource')({ width: 4, height: 3, indices, palette }));
  const result = shots.capture({ region: { x: 1, y: 1, width: 2, height: 2 } });
  shots.endFrame();
  indices.fill(0);

  const picture = decodePng((await result).shot.bytes);
  expect([picture.width, picture.height]).toEqual([2, 2]);
  expect(pixelAt(picture, 0, 0)).toEqual([255, 128, 0, 255]);
  expect(pixelAt(picture, 1, 0)).toEqual([0, 64, 255, 255]);
  expect(pixelAt(picture, 0, 1)).toEqual([0, 64, 255, 255]);
  expect(pixelAt(picture, 1, 1)).toEqual([0, 0, 0, 255]);
});

test.each([
  ['Adapter', 'packages/ringshot/src/api/adapter.ts'],
  ['Sink', 'packages/storage/src/sink.ts'],
])('the guide names each member of %s', (name, path) => {
  const body = read(path).match(new RegExp(`^export interface ${name}\\b.*?^}`, 'ms'))[0];
  const members = [...body.matchAll(/^ {2}(?:readonly )?(\w+)/gm)].map((match) => match[1]);
  expect(members.length).toBeGreaterThan(3);
  expect(members.filter((member) => !new RegExp(`\`${member}\\b`).test(guide))).toEqual([]);
});
