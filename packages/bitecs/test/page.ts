import { bitecsAdapter } from '@ringshot/bitecs';
import { IN_MEMORY, shootBoth } from '@ringshot/testkit/engines/shoot';
import { createScreenshots } from 'ringshot';
import { createWorld } from './worlds';

const RATIO = 1.25;
const HERO = { width: 30, height: 16, anchorX: 0.25, anchorY: 1 };
const SWORD = { width: 24, height: 6, anchorX: 0, anchorY: 0.5 };

/** A hero with a sword on a raft, drawn with the canvas's own transforms, for four frames. */
async function play(kind, capturing) {
  const { bitecs, world, components, spawn, set, adopt } = createWorld(kind);
  const canvas = Object.assign(document.createElement('canvas'), { width: 250, height: 200 });
  canvas.style = `width: ${250 / RATIO}px`;
  document.body.append(canvas);
  const context = canvas.getContext('2d');
  const raft = spawn({
    scale: { x: 1.5, y: 0.75 },
    sprite: { width: 80, height: 80, anchorX: 0.5, anchorY: 0.5 },
  });
  const hero = spawn({ position: { x: 10, y: 5 }, sprite: HERO });
  const sword = spawn({ position: { x: 20, y: -8 }, rotation: { angle: -1 }, sprite: SWORD });
  adopt(raft, hero);
  adopt(hero, sword);

  let t = 0;
  const camera = () => ({ position: [500 + t, 300], zoom: 1.25, rotation: 0.125 });
  const adapter = bitecsAdapter({ source: context, world, bitecs, ...components, camera });
  const shots = createScreenshots(adapter, IN_MEMORY);

  function move() {
    set(raft, components.position, { x: 470 + t * 8, y: 300 + t * 2 });
    set(raft, components.rotation, { angle: t / 8 });
    set(hero, components.rotation, { angle: t / 4 });
    return world;
  }
  function fill(colour, { width, height, anchorX, anchorY }) {
    context.fillStyle = colour;
    context.fillRect(-anchorX * width, -anchorY * height, width, height);
  }
  function enter(x, y, angle) {
    context.translate(x, y);
    context.rotate(angle);
  }
  function draw() {
    context.setTransform(RATIO, 0, 0, RATIO, 0, 0);
    fill('#004', { width: 200, height: 160, anchorX: 0, anchorY: 0 });
    enter(100, 80, -0.125);
    context.scale(1.25, 1.25);
    enter(470 + t * 8 - (500 + t), t * 2, t / 8);
    context.scale(1.5, 0.75);
    fill('#0a0', { width: 80, height: 80, anchorX: 0.5, anchorY: 0.5 });
    enter(10, 5, t / 4);
    fill('#f00', HERO);
    enter(20, -8, -1);
    fill('#f00', SWORD);
    return world;
  }

  const pipeline = bitecs.pipe(move, draw, adapter.system);
  const pictures = [];
  let request = false;
  for (t = 1; t <= 4; t++) {
    await new Promise(requestAnimationFrame);
    if (t === 3) request = capturing && shootBoth(shots, hero);
    pipeline(world);
    pictures.push(canvas.toDataURL());
  }
  const both = await request;
  await shots.close();
  return { both, pictures };
}

globalThis.game = { play };
