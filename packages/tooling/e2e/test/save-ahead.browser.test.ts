// The worker that encodes a shot hands it to the sink's worker, so the page makes only one call.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMiddleware } from '@ringshot/server';
import { decodePng, inWebKit, scratchFolder } from '@ringshot/testkit';
import { useBrowser } from '@ringshot/testkit/page/use-browser';
import { expect, onTestFinished, test } from 'vitest';

const entry = new URL('./fixtures/save-ahead.ts', import.meta.url);
const browser = useBrowser({ entry, reload: true });
const redOf = (bytes) => decodePng(bytes).data[0];

/** Opens the page with a server, whose answer to its upload number `unanswered` never comes. */
async function openWithServer(unanswered) {
  const root = scratchFolder();
  const server = createMiddleware({ root });
  onTestFinished(() => server.close());
  let uploads = 0;
  const upload = (request, response) => {
    if (++uploads === unanswered) response.end = () => {};
    server(request, response);
  };
  await browser.open({ routes: { '/__ringshot/api/shots': upload } });
  await browser.run(async () => {
    globalThis.game = await stage.start({ save: stage.httpSink({ url: '/__ringshot/' }).save });
  });
  const folder = join(root, '.screenshots/default');
  const isShot = (name) => name.endsWith('.png');
  return () =>
    readdirSync(folder)
      .filter(isShot)
      .map((name) => redOf(readFileSync(join(folder, name))));
}

test('a lone shot reaches the server with one call, and twins each get their file', async () => {
  const stored = await openWithServer();
  const [lone, twins] = await browser.run(async () => [await game.shoot(), await game.shoot(2)]);
  expect(lone.calls).toEqual(['encodeCopy']);
  expect(redOf(readFileSync(lone.paths[0]))).toBe(2);
  expect(new Set(twins.paths).size).toBe(2);
  expect(stored()).toEqual([1, 2, 3, 3]);
});

test('an upload that gets no answer is made again in the usual way, and stored once', async () => {
  const stored = await openWithServer(2);
  await browser.run(() => void Object.assign(game, { waiting: game.shoot() }));
  await expect.poll(stored, { timeout: 100_000 }).toEqual([1, 2]);
  const { shot, next } = await browser.run(async () => {
    stage.losePatience();
    return { shot: await game.waiting, next: await game.shoot() };
  });
  expect([shot.calls, next.calls]).toEqual(Array(2).fill(['encodeCopy', 'upload']));
  expect(stored()).toEqual([1, 2, 3]);
});

test('browser storage takes a shot with one call, and once if it is slow', async () => {
  const { quick, slow, stored } = await browser.run(async () => {
    const sink = stage.browserSink({ name: 'ahead' });
    const { shots, shoot } = await stage.start(sink);
    const quick = await shoot();
    await sink.save(shots.latest());

    // A transaction of the page holds up the worker's, until the shot is in its ring.
    const opening = indexedDB.open('ahead');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction('shots', 'readwrite').objectStore('shots');
    (function block() {
      if (shots.list().length < 3) store.count().onsuccess = block;
    })();
    stage.losePatience();
    const slow = await shoot();
    return { quick, slow, stored: (await sink.list()).map((shot) => stage.plain({ shot })) };
  });
  // WebKit's private session refuses Blobs, so there the page stores the shots itself.
  const retry = inWebKit ? [] : ['store'];
  expect([quick.calls, slow.calls]).toEqual([['encodeCopy'], ['encodeCopy', ...retry]]);
  expect(stored.map(({ bytes }) => redOf(bytes))).toEqual([1, 2, 3]);
  expect(stored.slice(1).map(({ path }) => path)).toEqual([...quick.paths, ...slow.paths]);
});

test("a game's own save() in front of the sink's decides what is stored", async () => {
  const count = await browser.run(async () => {
    const sink = stage.browserSink({ name: 'filtered' });
    const save = (shot, options) => (shot.frame > 1 ? 'refused' : sink.save(shot, options));
    await (await stage.start({ ...sink, save })).shoot();
    return (await sink.list()).length;
  });
  expect(count).toBe(1);
});
