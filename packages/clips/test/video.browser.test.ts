import { decodePng, inWebKit, pixelAt } from '@ringshot/testkit';
import { useBrowser } from '@ringshot/testkit/page/use-browser';
import { describe, expect, test, vi } from 'vitest';
import { framesOf, probe } from './fixtures/game';
import { fileOf, from, numbersIn } from './fixtures/recordings';

const browser = useBrowser({
  entry: new URL('./fixtures/replay-page.ts', import.meta.url),
  reload: true,
});

function expectRed(color) {
  const off = [200, 40, 40].map((value, at) => Math.abs(color[at] - value));
  // WebKitGTK's encoders work at their coarsest, whatever bitrate is asked for.
  expect(Math.max(...off), `${color}`).toBeLessThanOrEqual(inWebKit ? 24 : 4);
}

/** The colour that the browser's own player shows on the screen. */
async function playedColor(shot) {
  await browser.run(async ({ bytes, format }) => {
    const video = document.body.appendChild(document.createElement('video'));
    video.src = URL.createObjectURL(
      new Blob([Uint8Array.from(bytes)], { type: `video/${format}` }),
    );
    await new Promise((resolve) => video.addEventListener('loadeddata', resolve));
    video.currentTime = 0.15;
    await new Promise((resolve) => video.addEventListener('seeked', resolve));
  }, shot);
  return vi.waitFor(async () => {
    const color = pixelAt(decodePng(await browser.tab.page.screenshot()), 64, 40);
    expect(color[1], 'the white page still shows').toBeLessThan(200);
    return color;
  }, 30_000);
}

// This comes first, since WebKit is started anew for each file.
test('the first video of a browser that has just started does not crash the page', async () => {
  const [sequence, replay] = await browser.run(async () => {
    const { shots, replay, play } = start({ seconds: 5 });
    const result = captureSequence(shots, { output: 'video', count: 5 });
    await play(5);
    return [await result, await replay.save({ output: 'video' })].map(plain);
  });
  expect([numbersIn(sequence), numbersIn(replay)]).toEqual([from(1, 5), from(1, 5)]);
});

describe.each(['webm', 'mp4'])('as %s', (container) => {
  test('a replay holds its last seconds, from the right first frame to the right last', async () => {
    const { shot, stats, started } = await browser.run(async (container) => {
      const { replay, play, settle } = start({ seconds: 3, container });
      await play(75);
      await settle();
      const before = workers.length;
      const saving = replay.save({ output: 'video', after: 3 });
      await play(6);
      return { shot: plain(await saving), stats: replay.stats(), started: workers.length - before };
    }, container);
    expect(shot).toMatchObject({ format: container, frame: 75, clip: { gaps: [] } });
    expect([numbersIn(shot), shot.clip.frames]).toEqual([from(41, 78), from(41, 78)]);
    expect(probe(fileOf(shot)).times).toEqual(shot.clip.times);
    // No worker was started for the save, so nothing was encoded again.
    expect([stats.lossy, started, shot.warning]).toEqual([true, 0, undefined]);
    expectRed(pixelAt(framesOf(fileOf(shot))[2], 64, 40));
    expectRed(await playedColor(shot));
    expect(probe(fileOf(shot)).color_transfer).toBe('iec61966-2-1');
  });

  test('a sequence keeps its colours, in ffmpeg and in the browser', async () => {
    const shot = await browser.run(async (container) => {
      const { shots, play } = start();
      const result = captureSequence(shots, { output: 'video', count: 5, container });
      await play(5);
      return plain(await result);
    }, container);
    expect(numbersIn(shot)).toEqual(from(1, 5));
    expectRed(pixelAt(framesOf(fileOf(shot))[2], 64, 40));
    expectRed(await playedColor(shot));
    expect(probe(fileOf(shot)).color_transfer).toBe('iec61966-2-1');
  });

  test('details of one pixel keep their colours at scale 8', async () => {
    const shots = await browser.run(async (container) => {
      const dots = new OffscreenCanvas(128, 64).getContext('2d');
      dots.fillStyle = 'rgb(40 200 40)';
      for (let x = 41; x < 60; x += 2) dots.fillRect(x, 41, 1, 1);
      const options = { scale: 8, container, region: { x: 32, y: 32, width: 32, height: 16 } };
      const { shots, replay, play } = start({ ...options, seconds: 5 }, { over: [dots] });
      const sequence = captureSequence(shots, { ...options, output: 'video', count: 3 });
      await play(3);
      return [await sequence, await replay.save({ output: 'video' })].map(plain);
    }, container);
    for (const shot of shots) {
      const frame = framesOf(fileOf(shot))[2];
      expect([frame.width, frame.height]).toEqual([256, 128]);
      const off = [
        [40, 200, 40],
        [200, 40, 40],
      ].flatMap((color, at) =>
        color.map((value, channel) => Math.abs(pixelAt(frame, 76 + at * 8, 76)[channel] - value)),
      );
      // At scale 1 the dots are about 150 off.
      expect(Math.max(...off), `${off}`).toBeLessThanOrEqual(inWebKit ? 30 : 12);
    }
  });
});

test('the other outputs are decoded, and say that they are lossy', async () => {
  // WebKitGTK can encode the VP9 of its MP4, but not decode it.
  const containers = inWebKit ? ['webm', 'mp4'] : ['mp4', 'webm'];
  const [apng, gif, other] = await browser.run(async ([container, otherContainer]) => {
    const { replay, play } = start({ seconds: 5, container });
    await play(25);
    const options = [
      { output: 'apng' },
      { output: 'gif' },
      { output: 'video', container: otherContainer },
    ];
    return (await Promise.all(options.map((one) => replay.save(one)))).map(plain);
  }, containers);
  for (const shot of [apng, gif, other]) expect(numbersIn(shot), shot.format).toEqual(from(1, 25));
  for (const shot of [apng, gif]) expect(shot.warning).toContain('lossy');
  expectRed(pixelAt(framesOf(fileOf(apng))[9], 64, 40));
  expect(other.format).toBe(containers[1]);
});

test('last cuts a video between two key frames, and encodes only up to the next', async () => {
  const { shot, decoded } = await browser.run(async () => {
    const { replay, play } = start({ seconds: 5 });
    await play(25);
    const shot = plain(await replay.save({ output: 'video', last: 0.8 }));
    return { shot, decoded: calls.filter((name) => name === 'nextFrame').length };
  });
  expect(decoded).toBe(4);
  expect([numbersIn(shot), shot.warning]).toEqual([from(17, 25), undefined]);
  expect(probe(fileOf(shot)).times).toEqual(from(0, 8).map((at) => at * 100));
});

test('a region, a scale and a layer apply', async () => {
  const shot = await browser.run(async () => {
    const layer = new OffscreenCanvas(128, 64).getContext('2d');
    layer.fillStyle = '#00f';
    layer.fillRect(0, 32, 32, 32);
    const options = { seconds: 5, region: { x: 0, y: 32, width: 64, height: 32 }, scale: 0.5 };
    const { replay, play } = start(options, { over: [layer] });
    await play(3);
    return plain(await replay.save({ output: 'video' }));
  });
  const [frame] = framesOf(fileOf(shot));
  expect([frame.width, frame.height, pixelAt(frame, 4, 8)[2] > 230]).toEqual([32, 16, true]);
  expectRed(pixelAt(frame, 26, 8));
});

test.each([
  ['an opaque canvas', false, 'rgb(200 40 40)', 64],
  ['an opaque canvas of odd width', false, 'rgb(200 40 40)', 63],
  ['a see-through canvas', true, 'rgb(250 50 50 / 0.8)', 64],
])(
  'the samples of %s go straight to the encoder, and an empty one is named',
  async (_, ...look) => {
    const { shot, visits } = await browser.run(
      async (alpha, fillStyle, width) => {
        const context = new OffscreenCanvas(width, 32).getContext('2d', {
          alpha,
          willReadFrequently: true,
        });
        const shots = createScreenshots(context, { config: { autoSave: false } });
        const replay = createReplay(shots, { seconds: 5 });
        for (let frame = 1; frame <= 4; frame++) {
          context.reset();
          if (frame < 4) Object.assign(context, { fillStyle }).fillRect(0, 0, width, 32);
          shots.endFrame();
          await shots.flush();
        }
        const shot = plain(await replay.save({ output: 'video' }));
        return { shot, visits: calls.filter((name) => /^(encodeCopy|pack)/.test(name)) };
      },
      ...look,
    );
    // The first shows that the canvas can be read.
    expect(visits).toEqual(['encodeCopy', 'pack', 'packBitmap', 'packBitmap', 'packBitmap']);
    for (const frame of framesOf(fileOf(shot)).slice(0, 3)) expectRed(pixelAt(frame, 62, 8));
    if (look[0]) expect(shot.warning).toMatch(/empty/);
  },
);

test('samples with a large layer are dropped before they pile up', async () => {
  const { clip } = await browser.run(async () => {
    const layer = new OffscreenCanvas(2048, 1536).getContext('2d');
    layer.fillRect(0, 0, 8, 8);
    const { shots, replay, play } = start({ seconds: 5 }, { over: [layer] });
    await play(1).then(() => replay.save({ output: 'video' }));
    for (let frame = 0; frame < 5; frame++) shots.endFrame();
    return plain(await replay.save({ output: 'video' }));
  });
  expect(clip.frames).toEqual([1, 2, 3, 4]);
  expect(clip.gaps).toEqual([5, 6].map((frame) => ({ frame, code: 'queue-full' })));
});

test('recording survives a resize, a hidden tab, a lost context and a crashed worker', async () => {
  const shot = await browser.run(async () => {
    const { canvas, gl, replay, play, settle, pause } = start({ seconds: 30 });
    // One worker for shots, and one for the replay.
    while (workers.length < 2) await sleep(4);
    await play(3);
    const recorders = [...workers];
    canvas.height = 80;
    await play(3);
    pause(600_000);
    await play(3);

    const control = gl.getExtension('WEBGL_lose_context');
    const event = (name) =>
      new Promise((resolve) => canvas.addEventListener(name, (e) => resolve(e.preventDefault())));
    control.loseContext();
    await event('webglcontextlost');
    await play(2);
    control.restoreContext();
    await event('webglcontextrestored');
    await play(3);

    await settle();
    const crashes = recorders.map(
      (worker) => new Promise((resolve) => worker.addEventListener('error', resolve)),
    );
    for (const worker of recorders) worker.postMessage(null);
    await Promise.all(crashes);
    await play(3);
    return plain(await replay.save({ output: 'video' }));
  });
  expect(numbersIn(shot)).toEqual([...from(1, 9), ...from(12, 17)]);
  expect(shot.clip.gaps).toEqual([10, 11].map((frame) => ({ frame, code: 'context-lost' })));
  expect([shot.height, shot.clip.times.at(-1)]).toEqual([80, 3500]);
});

test('saveOnError saves the past as a video', async () => {
  const shot = await browser.run(async () => {
    const { shots, play } = start({ seconds: 5, saveOnError: { output: 'video' } });
    await play(4);
    dispatchEvent(new ErrorEvent('error', { error: new Error('fell through the floor') }));
    return plain({ shot: await new Promise((resolve) => shots.on('shot', resolve)) });
  });
  browser.tab.errors.length = 0;
  expect([shot.key, shot.description, numbersIn(shot)]).toEqual([
    'errors',
    'fell through the floor',
    from(1, 4),
  ]);
});

test('a long sequence goes to its encoder as it is taken', async () => {
  const shot = await browser.run(async () => {
    const { canvas, shots, play } = start();
    Object.assign(canvas, { width: 640, height: 480 });
    const result = captureSequence(shots, { output: 'video', count: 60, frameRate: 30 });
    await play(30);
    const started = workers.length;
    await play(30);
    return { ...plain(await result), started };
  });
  expect([numbersIn(shot), shot.started]).toEqual([from(1, 60), 2]);
});
