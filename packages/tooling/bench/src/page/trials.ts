import { createReplay } from '@ringshot/clips';
import { loopAdapter } from '@ringshot/loop';
import { httpSink } from '@ringshot/storage';
import { type CaptureResult, createScreenshots, type Source } from 'ringshot';
import { loadFrame } from './load-frame';
import { pixiGame } from './pixi-game';
import { type Api, bareCopy, SCENES } from './scenes';

export type Trial =
  | 'nothing'
  | 'canvas'
  | 'context'
  | 'adapter'
  | 'server'
  | 'unsaved'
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

export async function prepareTrials(
  api: Api,
  width: number,
  height: number,
  trials: Trial[],
): Promise<void> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  document.body.append(canvas);
  const picture = await loadFrame(0, { resizeWidth: width, resizeHeight: height });
  const pixi = trials.includes('adapter') ? await pixiGame(api, canvas, picture) : undefined;
  const scene = pixi ?? (await SCENES[api](canvas, picture));
  // With a counter of the game's own, nothing of ours runs between trials and hides in the baseline.
  const options = { config: {}, frame: () => 1 };
  const automatic = createScreenshots(canvas, options);
  // Without `open` it does not ask for `snap` requests, which would count towards other trials.
  const sink = { save: httpSink({ url: '/__ringshot/' }).save };
  const toServer = createScreenshots(canvas, { ...options, sink });
  const unsaved = createScreenshots(canvas, { ...options, config: { autoSave: false } });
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
    adapter: () => pixi && demand(pixi.capture()),
    server: () => demand(toServer.capture()),
    unsaved: () => demand(unsaved.capture()),
    entity: () => ended(manual.captureEntity({ x: 300, y: 200, width: 88, height: 88 })),
    toBlob: () => new Promise((resolve) => canvas.toBlob(resolve)),
    bare: bareCopy(canvas),
    pixi: () => pixi?.extract(),
    replayExact: replayOf(scene.context, { length: 8 }),
    replayTimed: replayOf(scene.context, { seconds: 1 }),
  };
}

const nextFrame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(resolve));

/** The trial's action in every second frame, then a pause in which whatever it left behind can run. */
export async function runTrial(trial: Trial, times = 1): Promise<void> {
  const done = [];
  while (done.length < times) {
    if (done.length) await nextFrame();
    await nextFrame();
    // An adapter ends the frame when the engine has drawn it, so that request comes first.
    const early = trial === 'adapter' && actions.adapter();
    draw();
    // A game asks for its next frame in any case.
    requestAnimationFrame(() => {});
    done.push(early || actions[trial]());
  }
  await Promise.all(done);
  await new Promise((resolve) => setTimeout(resolve, 200));
}
