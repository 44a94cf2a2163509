import { seeded } from '@ringshot/testkit/engines/random';
import {
  AlphaFilter,
  BlurFilter,
  Container,
  Graphics,
  RenderLayer,
  Sprite,
  Texture,
} from 'pixi.js';

const block = (options) => new Sprite({ texture: Texture.WHITE, ...options });

/**
 * A stage in which the entity is red, and all else is green and lets the red through. An `upright`
 * stage has only what a rectangle can follow to the pixel: no turns, blur or inverse masks.
 */
export function randomStage(seed, upright) {
  const { int, between, chance, pick } = seeded(seed);
  const stage = new Container({ x: 50, y: 40 });
  const groups = [stage];
  const leaves = [];
  const rectangle = (size) => ({
    x: int(-size, 0),
    y: int(-size, 0),
    width: int(size, size * 2),
    height: int(size, size * 2),
  });
  const shape = ({ x, y, width, height }) =>
    new Graphics().rect(x, y, width, height).fill(0xffffff);

  function decorate(node) {
    node.position.set(node.x + int(-18, 18), node.y + int(-14, 14));
    if (chance(0.04)) node.x += 300;
    if (chance(0.2)) node.scale.x *= -1;
    if (!upright && chance(0.5)) node.rotation = between(-3, 3);
    if (chance(0.12))
      Object.assign(node, pick([{ visible: false }, { renderable: false }, { alpha: 0 }]));
    // PixiJS mismeasures the effects of a render group, and may cut off some of its content.
    if (upright && node.isRenderGroup) return;
    if (chance(0.15)) {
      const soft = !upright && chance(0.5);
      node.filters = [
        soft
          ? new BlurFilter({ strength: 2, quality: 1 })
          : new AlphaFilter({ resolution: upright ? 'inherit' : 1 }),
      ];
    }
    if (chance(0.25)) {
      const mask = node.parent.addChild(pick([shape, block])(rectangle(24)));
      // PixiJS skips a sprite mask that touches its content exactly.
      if (upright) mask.position.set(mask.x + 0.5, mask.y + 0.5);
      node.setMask({ mask, inverse: !upright && chance(0.4) });
    }
  }

  const home = (node) => (node === stage || node.isRenderGroup ? node : home(node.parent));
  for (let i = 0; i < 5; i++) {
    groups.push(pick(groups).addChild(new Container({ isRenderGroup: chance(0.2) })));
  }
  for (let i = 0; i < 12; i++)
    leaves.push(pick(groups).addChild(pick([shape, block])(rectangle(10))));
  const nodes = [...groups.slice(1), ...leaves];
  nodes.forEach(decorate);

  const entity = pick(chance(0.7) ? groups.slice(1, 4) : leaves);
  const isWithin = (node) => !!node && (node === entity || isWithin(node.parent));
  for (const leaf of leaves) {
    leaf.tint = isWithin(leaf) ? 0xff0000 : 0x00ff00;
    if (!isWithin(leaf)) leaf.alpha *= 0.2;
  }

  // PixiJS asks that a layer and what is attached to it share a render group.
  const layer = pick(groups.filter((group) => !isWithin(group))).addChild(new RenderLayer());
  for (const leaf of leaves) {
    if (chance(0.25) && home(leaf.parent) === home(layer.parent)) layer.attach(leaf);
  }
  return { stage, entity };
}
