import * as PIXI from 'pixi.js';

// PixiJS 8.6 has no RenderLayer, which a named import would not survive.
const { AlphaFilter, Container, Graphics, Rectangle, RenderLayer, Sprite, Texture } = { ...PIXI };

const block = (x, y, width, height, options) =>
  new Sprite({ texture: Texture.WHITE, tint: 0xff0000, x, y, width, height, ...options });
const hero = () => block(100, 60, 80, 60);
const shape = (...rectangle) => new Graphics().rect(...rectangle).fill(0xffffff);
const group = (parent, ...children) => parent.addChild(new Container({ children }));

function masked(container, mask, inverse = false) {
  container.parent.addChild(mask);
  container.setMask({ mask, inverse });
  return container;
}

/** Each builds a stage whose red fills 80×60 at 100,60, and gives the entity. */
export const ARRANGEMENTS = {
  'with an inverse mask': (stage) => masked(stage.addChild(hero()), shape(120, 80, 20, 20), true),
  'with an inverse sprite as its mask': (stage) =>
    masked(stage.addChild(hero()), block(120, 80, 20, 20), true),
  'within an inverse mask': (stage) =>
    masked(group(stage, hero()), shape(120, 80, 20, 20), true).children[0],
  'with a mask that is not on the stage'(stage) {
    const mask = shape(100, 60, 80, 60);
    return Object.assign(stage.addChild(block(0, 0, 200, 160)), { mask });
  },
  'with a child of alpha 0': (stage) => group(stage, hero(), block(0, 0, 9, 9, { alpha: 0 })),
  'with a child that the mask hides': (stage) =>
    masked(group(stage, hero(), block(0, 0, 9, 9)), shape(20, 20, 180, 140)),
  'whose sprite mask is skipped, since it only touches': (stage) =>
    masked(stage.addChild(hero()), block(80, 60, 20, 20)),
  'cut by a filterArea'(stage) {
    const entity = group(stage, block(0, 0, 200, 160));
    entity.filters = [new AlphaFilter({ resolution: 'inherit' })];
    entity.filterArea = new Rectangle(100, 60, 80, 60);
    return entity;
  },
  'on a layer, outside the mask of its parent'(stage) {
    const [entity] = masked(group(stage, hero()), shape(120, 80, 20, 20)).children;
    return stage.addChild(new RenderLayer()).attach(entity);
  },
  'on a layer within a mask'(stage) {
    const layer = new RenderLayer();
    masked(group(stage, layer), shape(100, 60, 80, 60));
    return layer.attach(stage.addChild(block(0, 0, 200, 160)));
  },
  'with a child on a layer that is not drawn'(stage) {
    const entity = group(stage, hero(), block(0, 0, 9, 9));
    new RenderLayer().attach(entity.children[1]);
    return entity;
  },
  'by way of its layer'(stage) {
    const layer = stage.addChild(new RenderLayer());
    layer.attach(stage.addChild(hero()));
    return layer;
  },
};
