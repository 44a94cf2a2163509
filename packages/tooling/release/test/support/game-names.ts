// What the manual's code blocks take from the reader's game. It is declared here, so that a block
// can be pasted as it stands.

const EVERY_PAGE = {
  canvas: 'HTMLCanvasElement',
  pixels: "import('ringshot').Pixels",
  shots: "import('ringshot').Shots<object>",
  hero: 'object',
};
const THREE = { renderer: "import('three').WebGLRenderer", camera: "import('three').Camera" };
const PHASER = { game: 'Phaser.Game', scene: 'Phaser.Scene', hero: 'Phaser.GameObjects.Sprite' };
const BOX = '{ x: number; y: number; width: number; height: number }';
const STEPPED = '{ step(): void; draw(): void }';

const BY_PAGE = {
  'docs/babylon.md': {
    scene: "import('@babylonjs/core').Scene",
    hero: "import('@babylonjs/core').Mesh",
  },
  'docs/bitecs.md': {
    shots: "import('ringshot').Shots<number, import('ringshot').Camera>",
    world: "import('bitecs').World",
    hero: 'number',
    move: '(world: object) => object',
    draw: '(world: object) => object',
    Position: '{ x: Float32Array; y: Float32Array }',
    Sprite: '{ width: Float32Array; height: Float32Array }',
    Enemy: '{ level: number[] }',
    Dying: 'object',
  },
  'docs/clips.md': { scene: PHASER.scene },
  'docs/engines.md': {
    ...THREE,
    game: PHASER.game,
    scene: "import('@babylonjs/core').Scene",
    // Two engines call it `app`.
    app: `import('pixi.js').Application &
      Pick<import('playcanvas').AppBase, 'graphicsDevice' | 'renderNextFrame'>`,
  },
  'docs/layers.md': {
    skyCanvas: 'HTMLCanvasElement',
    minimapCanvas: 'HTMLCanvasElement',
    hud: 'HTMLElement',
  },
  'docs/loop.md': {
    context: 'CanvasRenderingContext2D',
    gl: 'WebGL2RenderingContext',
    hero: `${BOX} & { image: CanvasImageSource }`,
    prepare: '(framebuffer: WebGLFramebuffer, width: number, height: number) => void',
    drawShip: '(ship: object, adjust: Float32Array) => void',
    update: '() => void',
    render: '() => void',
  },
  'docs/phaser.md': {
    ...PHASER,
    shots: "import('ringshot').Shots<Phaser.GameObjects.GameObject>",
  },
  'docs/pixi.md': { app: "import('pixi.js').Application", hero: "import('pixi.js').Sprite" },
  'docs/shipping.md': { dsn: 'string', button: 'HTMLButtonElement' },
  'docs/testing.md': {
    startGame: `(seed: number) => Promise<${STEPPED}>`,
    game: `${STEPPED} & { shots: import('ringshot').Shots }`,
  },
  'docs/three.md': { ...THREE, hero: "import('three').Object3D" },
  'packages/phaser/README.md': PHASER,
  'packages/sentry/README.md': { dsn: 'string' },
  'packages/storage/README.md': {
    bytes: 'Uint8Array<ArrayBuffer>',
    credentials: '{ accessKeyId: string; secretAccessKey: string }',
  },
};

/** Declares the page's names, except those that the block defines itself. */
export function declarationsFor(page, block) {
  return Object.entries({ ...EVERY_PAGE, ...BY_PAGE[page] })
    .filter(([name]) => !new RegExp(`^(export )?(const|let|function) ${name}\\b`, 'm').test(block))
    .map(([name, type]) => `declare const ${name}: ${type};`)
    .join('\n');
}
