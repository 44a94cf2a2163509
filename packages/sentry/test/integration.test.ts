import { createReplay } from '@ringshot/clips';
import { ringshotIntegration } from '@ringshot/sentry';
import { decodePng } from '@ringshot/testkit';
import { BrowserClient, createTransport, defaultStackParser, Scope } from '@sentry/browser';
import { createScreenshots } from 'ringshot';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { readEnvelope } from './read-envelope';

afterEach(() => vi.useRealTimers());

/** A game whose frames are noise, but for a first pixel that counts them. */
function startGame(options = {}) {
  const data = new Uint8Array(32 * 32 * 4);
  const shots = createScreenshots(() => ({ width: 32, height: 32, data }), {
    config: { autoSave: false },
    ...options,
  });
  shots.on('error', () => {});
  onTestFinished(() => shots.close());
  let frame = 0;
  function draw() {
    crypto.getRandomValues(data);
    // With few colours, a GIF is quick to make.
    for (let at = 0; at < data.length; at += 4) data.set([data[at] & 127, 0, 0, 255], at);
    data[0] = ++frame;
    shots.endFrame();
  }
  return { shots, draw };
}

/** Sentry's own client. Its transport ends in `sent`, and answers as `answer` does. */
function startSentry(shots, options = {}, answer = () => ({ statusCode: 200 })) {
  const sent = [];
  const client = new BrowserClient({
    dsn: 'https://key@sentry.invalid/1',
    stackParser: defaultStackParser,
    sendClientReports: false,
    integrations: [ringshotIntegration(shots, { timeout: 100_000, ...options })],
    transport: (settings) =>
      createTransport(settings, async ({ body }) => {
        sent.push(readEnvelope(body));
        return answer();
      }),
  });
  client.init();
  const scope = new Scope();
  scope.setClient(client);
  const arrived = async (count) => {
    await vi.waitUntil(() => sent.length >= count, { timeout: 100_000, interval: 5 });
    return sent;
  };
  return { scope, sent, arrived };
}

test("an error carries the picture of its frame, beside the game's own attachments", async () => {
  const { shots, draw } = startGame();
  const { scope, arrived } = startSentry(shots);
  scope.addAttachment({ filename: 'save.json', data: '{}' });
  draw();
  const id = scope.captureException(new Error('boom'));
  draw();
  draw();
  const [{ event, files }] = await arrived(1);
  expect(Object.keys(files)).toEqual(['save.json', 'screenshot.png']);
  expect(files['screenshot.png'].type).toBe('image/png');
  expect(decodePng(files['screenshot.png'].data).data[0]).toBe(2);
  expect(event).toMatchObject({
    event_id: id,
    contexts: { ringshot: { screenshot: 'Attached.' } },
  });
  expect(shots.latest('errors').description).toBe(id);
});

test('an error after which a Node game draws no more carries its last picture', async () => {
  const { shots, draw } = startGame({ limits: { frameTimeout: 20_000 } });
  const { scope, arrived } = startSentry(shots);
  draw();
  scope.captureException(new Error('boom'));
  const [{ files }] = await arrived(1);
  expect(decodePng(files['screenshot.png'].data).data[0]).toBe(1);
});

test('an error in every frame loses no event, and leaves a picture for another error', async () => {
  const { shots, draw } = startGame();
  const { scope, sent, arrived } = startSentry(shots);
  async function fail(message, times) {
    const before = sent.length;
    for (let frame = 0; frame < times; frame++) {
      scope.captureException(new Error(message(frame)));
      draw();
      await new Promise(setImmediate);
    }
    const events = (await arrived(before + times)).slice(before);
    return events.filter(({ files }) => files['screenshot.png']).length;
  }
  vi.useFakeTimers({ toFake: ['performance'] });
  expect(await fail(() => 'always the same', 200)).toBe(1);
  expect(await fail((frame) => `in frame ${frame}`, 200)).toBe(2);
  expect(shots.stats().requested).toBe(3);
  vi.advanceTimersByTime(60_000);
  expect(await fail(() => 'always the same', 2)).toBe(1);
});

test('only errors are held', async () => {
  const { shots } = startGame();
  const { scope, arrived } = startSentry(shots);
  scope.captureMessage('level loaded', 'info');
  scope.captureEvent({ type: 'feedback', level: 'error' });
  await arrived(2);
  expect(shots.stats().requested).toBe(0);
});

test.each([
  ['is closed', ({ shots }) => shots.close(), /close\(\)/],
  ['throws', ({ shots }) => Object.assign(shots, { capture: () => shots.missing() }), undefined],
  [
    'hangs',
    ({ shots }) => Object.assign(shots, { capture: () => new Promise(() => {}) }),
    /in time/,
  ],
])('the event is sent though ringshot %s', async (_, spoil, note) => {
  const game = startGame();
  const { scope, arrived } = startSentry(game.shots, { timeout: 20 });
  await spoil(game);
  scope.captureException(new Error('boom'));
  const [{ event, files }] = await arrived(1);
  expect([event.exception.values[0].value, files]).toEqual(['boom', {}]);
  expect(event.contexts?.ringshot?.screenshot).toEqual(note && expect.stringMatching(note));
});

test('a sink that does not answer costs the wait, but not the picture', async () => {
  let answer;
  const save = vi.fn(
    () =>
      new Promise((resolve) => {
        answer = resolve;
      }),
  );
  const { shots, draw } = startGame({
    config: {},
    sink: { save },
    limits: { saveTimeout: 100_000 },
  });
  const { scope, arrived } = startSentry(shots);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  scope.captureException(new Error('boom'));
  draw();
  while (!save.mock.calls.length) await new Promise(setImmediate);
  vi.advanceTimersByTime(100_000);
  vi.useRealTimers();
  expect(Object.keys((await arrived(1))[0].files)).toEqual(['screenshot.png']);
  answer('path');
});

test('a replay is a GIF where there is no video, and only its end if it is too large', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  const { shots, draw } = startGame();
  const replay = createReplay(shots, { length: 30 });
  for (let frame = 0; frame < 30; frame++) {
    vi.advanceTimersByTime(100);
    draw();
  }
  async function report(maxBytes) {
    const { scope, arrived } = startSentry(shots, { replay, maxBytes });
    scope.captureException(new Error('boom'));
    draw();
    const [{ event, files }] = await arrived(1);
    return {
      files,
      notes: event.contexts.ringshot,
      frames: shots.list('errors').findLast(({ clip }) => clip).clip.frames,
    };
  }
  const whole = await report(undefined);
  const { type, data } = whole.files['replay.gif'];
  expect([type, String(data.subarray(0, 6))]).toEqual(['image/gif', 'GIF89a']);

  const maxBytes = Math.round(data.length / 2);
  const { files, frames } = await report(maxBytes);
  expect(files['replay.gif'].data.length + files['screenshot.png'].data.length).toBeLessThan(
    maxBytes,
  );
  expect(frames.at(-1)).toBeGreaterThanOrEqual(30);

  const tooLarge = expect.stringContaining('Too large');
  const none = await report(100);
  expect([none.files, none.notes]).toEqual([{}, { screenshot: tooLarge, replay: tooLarge }]);
});

test.each([
  ['is refused as too large', () => ({ statusCode: 413 }), [['screenshot.png'], []]],
  ['breaks off', () => Promise.reject(new TypeError('Failed to fetch')), [['screenshot.png'], []]],
  ['is taken with no status', () => ({}), [['screenshot.png']]],
])(
  'an event goes again, without files, only if its upload failed: it %s',
  async (_, answer, expected) => {
    const { shots, draw } = startGame();
    const { scope, sent, arrived } = startSentry(shots, {}, answer);
    const id = scope.captureException(new Error('boom'));
    draw();
    await arrived(1);
    await scope.getClient().flush();
    expect(sent.map(({ files }) => Object.keys(files))).toEqual(expected);
    expect(sent.at(-1).event.event_id).toBe(id);
  },
);

test.each([
  [{ timeout: Infinity }, 'timeout must be a finite number above 0'],
  [{ perMinute: '3' }, 'perMinute must be'],
  [{ replay: true }, 'what createReplay() returned'],
])('%o is refused', (options, message) => {
  expect(() => ringshotIntegration(startGame().shots, options)).toThrow(message);
});
