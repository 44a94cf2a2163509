import { pixiAdapter } from '@ringshot/pixi';
import { IN_MEMORY, portable, shootBoth } from '@ringshot/testkit/engines/shoot';
import { Application, Container, Graphics, RenderTexture, VERSION } from 'pixi.js';
import { createScreenshots } from 'ringshot';
import { ARRANGEMENTS } from './arrangements';
import { createStage, SUBJECTS } from './subjects';

const apps = new Map();

async function newApp(preference, options = {}) {
  const app = new Application();
  const view = {
    width: 200,
    height: 160,
    resolution: 1.5,
    autoDensity: true,
    background: 0x000040,
  };
  await app.init({ preference, autoStart: false, ...view, ...options });
  if (app.renderer.name !== preference) throw new Error(`PixiJS chose ${app.renderer.name}`);
  document.body.append(app.canvas);
  return app;
}

async function open(kind, subject = 'sprite', { app: own, adapter, options } = {}) {
  if (!own && !apps.has(kind)) apps.set(kind, await newApp(kind));
  const app = own ?? apps.get(kind);
  const parts = createStage(subject);
  app.stage = parts.stage;
  const shots = createScreenshots(pixiAdapter(app, adapter), { ...IN_MEMORY, ...options?.(app) });
  shots.on('error', () => {});

  /** Runs the app's ticker for some frames, with `during` in the update of each. */
  const play = (frames, during) =>
    new Promise((resolve) => {
      const results = [];
      app.ticker.add(function tick() {
        parts.update(results.length + 1);
        results.push(during(results.length + 1));
        if (results.length < frames) return;
        app.ticker.remove(tick);
        queueMicrotask(() => app.stop());
        resolve(Promise.all(results));
      });
      app.start();
    });
  const finish = (result) => Promise.resolve(result).finally(shots.close);
  return { ...parts, app, shots, play, finish };
}

async function shootThird({ shots, entity, play, finish }) {
  return (await finish(play(4, (t) => t === 3 && shootBoth(shots, entity))))[2];
}

const CHANGES = {
  destroyed: ({ entity }) => entity.destroy(),
  removed: ({ entity }) => entity.removeFromParent(),
  'parent removed': ({ carrier }) => carrier.removeFromParent(),
  'outside the view': ({ entity }) => entity.position.set(900, 0),
  NaN: ({ entity }) => entity.position.set(NaN, 0),
  invisible: ({ entity }) => Object.assign(entity, { visible: false }),
};

globalThis.game = {
  version: () => VERSION,
  subjects: () => Object.keys(SUBJECTS),
  arrangements: () => Object.keys(ARRANGEMENTS),

  shoot: async (kind, subject) => shootThird(await open(kind, subject)),

  async arranged(kind, name) {
    const { app, shots, finish } = await open(kind);
    app.stage = new Container();
    const entity = ARRANGEMENTS[name](app.stage);
    const both = shootBoth(shots, entity);
    app.render();
    return finish(both);
  },

  beforeInit: () => pixiAdapter(new Application()),

  async shootWith(kind, appOptions, adapter) {
    const app = await newApp(kind, appOptions);
    if (!appOptions.autoDensity) app.canvas.style = 'width: 333px; height: 100px';
    return shootThird(await open(kind, 'sprite', { app, adapter }));
  },

  async changeAfterRequest(kind, change) {
    const game = await open(kind);
    const [, result] = await game.finish(
      game.play(2, (t) => {
        if (t === 1) return undefined;
        const capture = game.shots.captureEntity(game.entity);
        CHANGES[change](game);
        return portable(capture);
      }),
    );
    return result;
  },

  /** The canvas after each of three frames, with or without captures in them. */
  async pictures(kind, capturing) {
    const { app, shots, entity, update, finish } = await open(
      kind,
      'container with a blurred child',
    );
    const pictures = [];
    for (const t of [1, 2, 3]) {
      await new Promise(requestAnimationFrame);
      const both = capturing && shootBoth(shots, entity);
      update(t);
      app.render();
      await new Promise(queueMicrotask);
      pictures.push(app.canvas.toDataURL());
      if (t === 2) await both;
    }
    return finish(pictures);
  },

  async onDemand(kind) {
    const options = (app) => ({ redraw: () => app.render() });
    const { shots, entity, update, finish } = await open(kind, 'sprite', { options });
    update(2);
    return finish(shootBoth(shots, entity));
  },

  /** From a timer: a pass to a texture, and later the stage, an overlay and the next update. */
  async inPasses(kind) {
    const { app, shots, carrier, update, finish } = await open(kind);
    const overlay = new Container({ children: [new Graphics().rect(0, 0, 300, 300).fill(0)] });
    const badge = new Graphics().rect(150, 120, 30, 20).fill(0xff0000);
    carrier.tint = 0x00ffff;
    const both = shootBoth(shots, badge);
    app.renderer.render({
      container: overlay,
      target: RenderTexture.create({ width: 8, height: 8 }),
    });
    await new Promise((resolve) => setTimeout(resolve));
    update(1);
    app.render();
    app.renderer.render({ container: new Container({ children: [badge] }), clear: false });
    badge.x = -90;
    badge.visible = false;
    return finish(both);
  },

  /** As hot reloading does: each set-up begins while the one before is still closing. */
  async reloaded(kind) {
    const game = await open(kind);
    const adapter = pixiAdapter(game.app);
    const closing = [game.shots.close(), createScreenshots(adapter, IN_MEMORY).close()];
    const shots = createScreenshots(adapter, IN_MEMORY);
    await Promise.all(closing);
    return shootThird({ ...game, shots, finish: (result) => result.finally(shots.close) });
  },

  async closeAfterDestroy(kind) {
    const { app, shots } = await open(kind, 'sprite', { app: await newApp(kind) });
    const errors = [];
    shots.on('error', (error) => errors.push(error.code));
    const capture = portable(shots.capture());
    app.destroy(true);
    await shots.close();
    return { ...(await capture), errors };
  },
};
