import {
  BlurFilter,
  Container,
  Graphics,
  Particle,
  ParticleContainer,
  Sprite,
  Texture,
} from 'pixi.js';

const block = (options = {}) =>
  new Sprite({ texture: Texture.WHITE, tint: 0xff0000, width: 40, height: 20, ...options });
const pair = (options) =>
  new Container({ children: [block(), block({ x: 30, y: 25, rotation: 0.7 })], ...options });
const blur = () => [new BlurFilter({ strength: 4, quality: 2 })];

/** Things to capture, in red. Each may also change the container that carries it. */
export const SUBJECTS = {
  sprite: () => block({ anchor: { x: 0.2, y: 0.9 }, skew: { x: 0.3, y: 0 } }),
  graphics: () => new Graphics().rect(-10, -5, 50, 20).fill(0xff0000),
  'container with hidden children'() {
    const container = pair({ pivot: { x: 10, y: 10 } });
    container.addChild(
      block({ x: -70, visible: false }),
      block({ y: -50, renderable: false }),
      new Container({ x: -60 }),
      block({ x: 70, alpha: 0 }),
      new Container({ y: 60, alpha: 0, children: [block()] }),
      block({ x: -50, scale: 0 }),
      block({ y: -40, culled: true }),
    );
    return container;
  },
  'render group within a render group'(carrier) {
    carrier.enableRenderGroup();
    return pair({ isRenderGroup: true });
  },
  'container cached as a texture'() {
    const container = pair();
    container.cacheAsTexture(true);
    return container;
  },
  'masked sprite'() {
    const mask = new Graphics().rect(0, 0, 30, 20).fill(0xffffff);
    const container = new Container({
      children: [block({ x: -50, y: -50, width: 150, height: 150 }), mask],
    });
    container.mask = mask;
    return container;
  },
  'container with a child off the screen': () =>
    new Container({ children: [block(), block({ x: 900 })] }),
  'particle container'() {
    const container = new ParticleContainer({ texture: Texture.WHITE });
    const particle = { texture: Texture.WHITE, tint: 'red', scaleX: 20, scaleY: 12 };
    container.addParticle(
      new Particle({ ...particle, x: 30, anchorX: 0.5, rotation: 0.4 }),
      new Particle({ ...particle, y: 25, anchorY: 1 }),
      new Particle({ ...particle, x: -50, alpha: 0 }),
    );
    return container;
  },
  'texture cache that holds a render group'() {
    const container = new Container({ children: [pair({ isRenderGroup: true })] });
    container.cacheAsTexture(true);
    return container;
  },
  'blurred sprite': () => block({ filters: blur() }),
  'container with a blurred child': () => new Container({ children: [block({ filters: blur() })] }),
  'sprite on a blurred layer'(carrier) {
    carrier.filters = blur();
    return block();
  },
};

/** A stage on which the subject moves and turns within a turned, scaled container. */
export function createStage(name) {
  const carrier = new Container({ scale: { x: 1.2, y: 0.9 } });
  const entity = carrier.addChild(SUBJECTS[name](carrier));
  const stage = new Container({ x: 6, children: [block({ tint: 0x00ff00 }), carrier] });
  function update(t) {
    carrier.position.set(60 + t * 7, 50 + t * 3);
    carrier.rotation = t * 0.1;
    entity.rotation = t * 0.1;
  }
  return { stage, carrier, entity, update };
}
