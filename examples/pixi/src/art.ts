import type { Random } from 'example-kit';
import { Container, Graphics } from 'pixi.js';

const WHITE = 0xfff7ea;
const ORANGE = 0xff5a26;
const FIN = { color: 0xffe2c8, alpha: 0.75 };
const GIRTHS = [15, 18, 19, 18, 16, 13, 10, 7, 5];

export interface Koi {
  body: Container;
  /** Each joint is a child of the one before it, so a turn of one bends all behind it. */
  joints: Container[];
}

/** Smooths a drawing once, so that the canvas needs no costly multisampling in every frame. */
function baked(...children: Container[]): Container {
  const drawing = new Container({ children });
  drawing.cacheAsTexture({ antialias: true });
  return drawing;
}

function drawJoint(index: number, girth: number): Graphics {
  const joint = new Graphics();
  for (const side of [-1, 1]) {
    const [reach, sweep] = index === 1 ? [42, -20] : index === 5 ? [25, -15] : [17, -38];
    if (![1, 5, GIRTHS.length - 1].includes(index)) continue;
    joint.moveTo(4, 0).quadraticCurveTo(0, side * reach, sweep, side * reach);
    joint.quadraticCurveTo(sweep * 0.9, side * reach * 0.4, -8, 0).fill(FIN);
  }
  joint.ellipse(0, 0, girth + 7, girth).fill(WHITE);
  if (index % 3 !== 2)
    joint.ellipse(-3, index % 2 ? 3 : -2, girth * 0.9, girth * 0.66).fill(ORANGE);
  if (index === 0) joint.circle(12, -9, 2.4).circle(12, 9, 2.4).fill(0x1d2733);
  return joint;
}

/** A koi that faces along x. */
export function buildKoi(): Koi {
  const body = new Container();
  let parent = body;
  const joints = GIRTHS.map((girth, index) => {
    const joint = new Container({ x: index && -12, children: [baked(drawJoint(index, girth))] });
    parent.addChildAt(joint, 0);
    parent = joint;
    return joint;
  });
  return { body, joints };
}

export function buildBed(width: number, height: number, random: Random): Container {
  const bed = new Graphics().rect(0, 0, width, height).fill(0x0d3b47);
  for (const [step, color] of [0x0f4551, 0x124f5a, 0x155963, 0x18636b].entries()) {
    const [x, y] = [width / 2 + random(-30, 30), height / 2 + random(-20, 20)];
    bed.ellipse(x, y, 540 - step * 95, 320 - step * 60).fill(color);
  }
  for (let count = 0; count < 90; count++) {
    const size = random(4, 15);
    bed.ellipse(random(0, width), random(0, height), size, size * random(0.6, 0.9));
    bed.fill({ color: count % 3 ? 0x06262f : 0x6fc2b8, alpha: 0.16 });
  }
  return baked(bed);
}

export function buildLily(radius: number, flowering: boolean): Container {
  const pad = new Graphics().circle(0, 0, radius + 5).fill({ color: 0x06262f, alpha: 0.3 });
  pad.moveTo(0, 0).arc(0, 0, radius, 0.2, -0.2).closePath();
  pad.fill(flowering ? 0x3f9b5c : 0x5cb567);
  for (let vein = 1; vein < 9; vein++) {
    const angle = (vein / 9) * Math.PI * 2;
    pad.moveTo(0, 0).lineTo(Math.cos(angle) * radius * 0.85, Math.sin(angle) * radius * 0.85);
  }
  const lily = baked(pad.stroke({ color: 0x8fd68a, width: 1.5, alpha: 0.6 }));
  if (!flowering) return lily;
  for (let index = 0; index < 16; index++) {
    const [length, color] = index < 8 ? [15, 0xf58fb5] : [10, 0xffd3e2];
    const petal = new Graphics({ rotation: (index + (index < 8 ? 0 : 0.5)) * (Math.PI / 4) });
    lily.addChild(petal.ellipse(length, 0, length, length * 0.42).fill(color));
  }
  lily.addChild(new Graphics().circle(0, 0, 6).fill(0xffd95e));
  return lily;
}

export function buildFood(): Container {
  const halo = new Graphics().circle(0, 0, 14).stroke({ color: 0xbdf2ea, width: 1.5, alpha: 0.4 });
  return baked(halo.circle(0, 0, 6).fill(0xffd95e).circle(-2, -2, 2).fill(0xfffbe0));
}

export function buildRipple(): Container {
  const rings = new Graphics().circle(0, 0, 60).circle(0, 0, 42);
  return baked(rings.stroke({ color: 0xd8fff8, width: 3 }));
}
