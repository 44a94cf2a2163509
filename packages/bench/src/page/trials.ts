import { createReplay } from '@ringshot/clips';
import { loopAdapter } from '@ringshot/loop';
import { type CaptureResult, createScreenshots, type Source } from 'ringshot';
import { loadFrame } from './load-frame';
import { type Api, SCENES } from './scenes';

export type Trial =
  | 'nothing'
  | 'canvas'
  | 'context'
  | 'entity'
  | 'toBlob'
  | 'bare'
  | 'pixi'
  | 'replayExact'
  | 'replayTimed';

/** What to do in an animation frame, after drawing. It resolves when all its work is over. */
let actions: Record<Trial, () => unknown>;
let draw: () => void;

async function demand(request: Promise<CaptureResult>): Promise<void> {
  const result = await request;
  if (!result.ok) throw result.error;
  if (result.warning) throw new Error(result.warning);
}

async function pixiExtract(api: Api, picture: ImageBitmap): Promise<() => unknown> {
  const { autoDetectRenderer, Sprite, Texture } = await import('pixi.js');
  const { width, height } = picture;
  const renderer = await autoDetectRenderer({
    width,
    height,
    preference: api === 'webgpu' ? api : 'webgl',
  });
  const sprite = new Sprite(Texture.from(picture));
  return () => renderer.extract.base64(sprite);
}

export async function prepareTrials(
  api: Api,
  width: number,
  height: number,
  trials: Trial[],
): Promise<void> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  document.body.append(canvas);
  const picture = await loadFrame(0, { resizeWidth: width, resizeHeight: height });
  const scene = await SCENES[api](canvas, picture);
  // With a counter of the game's own, nothing of ours runs between trials and hides in the baseline.
  const options = { config: {}, frame: () => 1 };
  const automatic = createScreenshots(canvas, options);
  const loop = loopAdapter({ source: scene.context, draw() {} });
  const manual = createScreenshots(loop, options);

  function replayOf(
    source: Source,
    kept: { length: number } | { seconds: number },
  ): () => Promise<void> {
    const shots = createScreenshots({ source, onFrameEnd: () => () => {} }, options);
    createReplay(shots, { every: 6, ...kept });
    return async () => {
      for (let frame = 0; frame < 6; frame++) shots.endFrame();
      await shots.flush();
    };
  }

  function ended(request: Promise<CaptureResult>): Promise<void> {
    manual.endFrame();
    return demand(request);
  }
  draw = scene.draw;
  actions = {
    nothing() {},
    canvas: () => demand(automatic.capture()),
    context: () => ended(manual.capture()),
    entity: () => ended(manual.captureEntity({ x: 300, y: 200, width: 88, height: 88 })),
    toBlob: () => new Promise((resolve) => canvas.toBlob(resolve)),
    bare: scene.bareCopy,
    pixi: trials.includes('pixi') ? await pixiExtract(api, picture) : () => {},
    replayExact: replayOf(scene.context, { length: 8 }),
    replayTimed: replayOf(scene.context, { seconds: 1 }),
  };
}

/** One frame, the trial's action, and a pause in which whatever it left behind can run. */
export async function runTrial(trial: Trial): Promise<void> {
  await new Promise((resolve) => requestAnimationFrame(resolve));
  draw();
  // A game asks for its next frame in any case.
  requestAnimationFrame(() => {});
  await actions[trial]();
  await new Promise((resolve) => setTimeout(resolve, 150));
}
