// A canvas without an adapter. The engines' adapters have their own tests of a loop that has died.
import { readMetadata } from '@ringshot/encoders';
import { decodePng, here, pixelAt, rowsHere } from '@ringshot/testkit';
import { expectScreen, screenOf } from '@ringshot/testkit/page/screen';
import { useBrowser } from '@ringshot/testkit/page/use-browser';
import { afterEach, expect, test } from 'vitest';

const browser = useBrowser({
  entry: new URL('./fixtures/breaking-game.ts', import.meta.url),
  reload: true,
});
const GPU = here(['webgl', 'webgl2 bare', 'webgpu']);
const ERROR = { name: 'TypeError', message: 'hero is undefined', stack: expect.any(String) };
const REMEDY = /pass `redraw`.* or keep a replay running/;

const start = (kinds, options = {}) => browser.run((...all) => stage.start(...all), kinds, options);
const breakIt = (fault) => browser.run((fault) => stage.game.break(fault), fault);
const capture = (request = {}) => browser.run((request) => stage.game.capture(request), request);
const dataOf = ({ bytes }) => readMetadata(Uint8Array.from(bytes)).data;
const colorOf = ({ bytes }) => pixelAt(decodePng(bytes), 30, 20);

async function expectAsOnScreen(shots) {
  for (const [at, shot] of shots.entries()) {
    await expectScreen(shot, await screenOf(browser.tab, [at * 40, 0, 40, 30]), { tolerance: 0 });
    expect(colorOf(shot)).toEqual([200, 100, 20, 255]);
  }
}

// Only the planted error may reach the page.
afterEach(() => {
  const { errors } = browser.tab;
  errors.push(...errors.splice(0).filter((message) => !message.includes(ERROR.message)));
});

test.each(
  rowsHere(
    [
      ['in the update', false],
      ['in the update', true],
      ['in every update', false],
      ['in a promise', false],
      ['in an event handler', true],
    ],
    /in the update/,
  ),
)('an error %s is shot through redraw (endFrame: %s)', async (fault, endsFrames) => {
  await start(GPU, { redraw: true, endsFrames });
  const shots = await breakIt(fault);
  await expectAsOnScreen(shots);
  expect(shots.map(dataOf)).toEqual(GPU.map(() => ({ error: ERROR })));
  await expectAsOnScreen(await capture());
});

test('an error half-way through drawing is shot as the half-drawn frame on screen', async () => {
  await start(['2d', ...GPU]);
  const shots = await breakIt('half-way through drawing');
  await expectAsOnScreen(shots);
  expect(pixelAt(decodePng(shots[1].bytes), 10, 10)).toEqual([200, 100, 20, 255]);
});

test('a canvas that keeps its picture gives it, though endFrame() is called no more', async () => {
  await start(['2d', '2d bare'], { endsFrames: true });
  await expectAsOnScreen(await breakIt('in the update'));
  await expectAsOnScreen(await capture());
});

test.each(
  rowsHere(
    [
      [['2d'], { endsFrames: true }],
      [GPU, { redraw: true }],
    ],
    /redraw/,
  ),
)('the hotkey and snap show the screen of %j too', async (kinds, options) => {
  await start(kinds, options);
  await breakIt('in the update');
  await expectAsOnScreen(await browser.run(() => stage.game.pressHotkey()));
  await expectAsOnScreen(await browser.run(() => stage.game.snap({})));
  for (const hero of await browser.run(() => stage.game.snap({ entity: 'hero' }))) {
    expect(hero).toMatchObject({ ok: true, width: 38, height: 30 });
    expect(pixelAt(decodePng(hero.bytes), 8, 6)).toEqual([0, 0, 255, 255]);
  }
});

test('an error is recorded though redraw throws as well', async () => {
  await start(['webgl2'], { redraw: 'broken' });
  const [shot] = await breakIt('in the update');
  const warning = expect.stringMatching(/^The picture is missing/);
  expect(dataOf(shot)).toEqual({ error: ERROR, warning });
});

test('without captureErrors, a request made in the update that throws gets the picture', async () => {
  await start(['2d'], { endsFrames: true, captureErrors: false });
  const shots = await browser.run(
    () =>
      new Promise((resolve) => {
        stage.game.update = () => stage.game.bug(resolve(stage.game.capture()));
      }),
  );
  await expectAsOnScreen(shots);
});

test.each([
  ['in the update', { length: 4 }, 0],
  ['in every update', { seconds: 2 }, 8],
])('after an error %s, a replay of %j stands in, and says so', async (fault, replay, tolerance) => {
  // A busy machine would take long to work off a sample of every frame.
  await start(GPU, { replay: { ...replay, every: 10 } });
  const errorShots = await breakIt(fault);
  const later = await capture({ maxSize: 20, data: { mine: 1 } });
  for (const [at, shot] of errorShots.entries()) {
    const warning = expect.stringContaining(`replay's last sample, of frame ${shot.frame},`);
    const off = colorOf(shot).map((value, channel) =>
      Math.abs(value - [200, 100, 20, 255][channel]),
    );
    expect(Math.max(...off)).toBeLessThanOrEqual(tolerance);
    expect(dataOf(shot)).toEqual({ error: ERROR, warning });
    expect(later[at]).toMatchObject({ ok: true, warning, width: 20, data: { mine: 1 } });
  }
});

test.each(rowsHere([false, true], /false/))(
  'with no way to the picture, the error is recorded and the remedy named (endFrame: %s)',
  async (endsFrames) => {
    await start(GPU, { endsFrames, limits: { frameTimeout: 2000 } });
    const [shots, later] = await browser.run(async () => {
      const shots = await stage.game.break('in the update');
      return [shots, await stage.game.capture()];
    });
    const warning = expect.stringMatching(/^The picture is missing\..*uncaught error/);
    expect(shots.map(dataOf)).toEqual(GPU.map(() => ({ error: ERROR, warning })));
    expect(browser.ourLogs().filter((line) => REMEDY.test(line))).toHaveLength(GPU.length);
    for (const result of later)
      expect(result).toMatchObject({ code: 'no-frame', message: expect.stringMatching(REMEDY) });
  },
);

test.each([false, true])(
  'an error is recorded though the context is lost (endFrame: %s)',
  async (endsFrames) => {
    await start(['webgl2'], { endsFrames });
    const [shot] = await browser.run(() => {
      stage.game.views[0].gl.getExtension('WEBGL_lose_context').loseContext();
      return stage.game.break('in the update');
    });
    const warning = expect.stringMatching(/^The picture is missing\..* was lost/);
    expect(dataOf(shot)).toEqual({ error: ERROR, warning });
    expect(await capture()).toMatchObject([{ code: 'context-lost' }]);
  },
);

test('an error is recorded though the game closes its screenshots at once', async () => {
  await start(['webgl2'], { endsFrames: true });
  const [shot] = await browser.run(() => {
    addEventListener('error', () => stage.game.views[0].shots.close());
    return stage.game.break('in the update');
  });
  expect(dataOf(shot).error).toEqual(ERROR);
});

test('a game that outlives an error gets its next frame, as before', async () => {
  await start(GPU, { endsFrames: true });
  await expectAsOnScreen(await breakIt('that the game outlives'));
  const shots = await browser.run(() => {
    stage.game.back = [1, 2, 3, 255];
    return stage.game.capture();
  });
  expect(shots.map(colorOf)).toEqual(GPU.map(() => [1, 2, 3, 255]));
});

test("the browser's notice of a late resize is no error", async () => {
  await start(['2d']);
  const requested = await browser.run(async () => {
    const box = document.body.appendChild(document.createElement('hr'));
    const observer = new ResizeObserver(() => (box.style.width = `${box.clientWidth + 5}px`));
    observer.observe(box);
    await new Promise((resolve) => addEventListener('error', resolve, { once: true }));
    observer.disconnect();
    return stage.game.views[0].shots.stats().requested;
  });
  expect(requested).toBe(0);
  for (const error of browser.tab.errors.splice(0)) expect(error).toContain('ResizeObserver');
});

test('a shot of only transparent pixels has a warning, though the game drew the frame', async () => {
  await start(['2d', ...GPU], { replay: { length: 2 } });
  const shots = await browser.run(() => {
    stage.game.back = [0, 0, 0, 0];
    return stage.game.capture({ region: { x: 20, y: 20, width: 8, height: 8 } });
  });
  for (const { warning } of shots) expect(warning).toMatch(/^A shot is empty/);
});
