import { encodePng } from '@ringshot/encoders';
import type { ShotFile, Sink } from '@ringshot/storage';

// These run wherever the sink does, in Node or on a page. The test looks at what they stored.

export const ODD_TEXTS = [
  '',
  'CON',
  '__proto__',
  '..',
  '../up',
  'ボス撃破',
  '🎉',
  'x'.repeat(10_000),
  'Boss',
  'boss',
  'boss!',
  'a\0\n\ud800',
];

export async function shot(frame: number, key = 'key', description = ''): Promise<ShotFile> {
  const metadata = { key, description, frame, timestamp: 1.7e12 + frame };
  const pixels = { width: 1, height: 1, data: Uint8Array.of(frame, 0, 0, 255) };
  return { ...metadata, format: 'png', bytes: await encodePng(pixels, { metadata }) };
}

export const scenarios: Record<string, (sink: Sink) => Promise<unknown>> = {
  async view(sink) {
    const whole = await shot(7, 'big fight', 'boss defeated!');
    const padded = Uint8Array.of(1, 2, 3, ...whole.bytes, 4);
    return sink.save({ ...whole, bytes: padded.subarray(3, -1) });
  },
  odd: (sink) => Promise.all(ODD_TEXTS.map(async (text) => sink.save(await shot(1, text, text)))),
  async twins(sink) {
    const one = await shot(1);
    return Promise.all([1, 2, 3, 4, 5].map(() => sink.save({ ...one })));
  },
  async retry(sink) {
    const [one, controller] = [await shot(1), new AbortController()];
    const first = sink.save(one, { signal: controller.signal }).catch((error) => error.code);
    controller.abort();
    return [await first, await sink.save(one), await sink.save(one)];
  },
  async maxFiles(sink) {
    await sink.save(await shot(1, 'key!'));
    await sink.save(await shot(2, 'Key'));
    const shots = await Promise.all([3, 9, 5, 8, 4].map((frame) => shot(frame)));
    await Promise.all(shots.map((one) => sink.save(one, { maxFiles: 2 })));
  },
  async maxTwins(sink) {
    const one = await shot(1);
    const paths = [];
    while (paths.length < 11) paths.push(await sink.save({ ...one }, { maxFiles: 2 }));
    return paths;
  },
  async invalid(sink) {
    const one = await shot(1);
    const changes = [
      { bytes: new Uint8Array() },
      { timestamp: Number.NaN },
      { format: 'exe' },
      { key: 1 },
    ];
    const saves = changes.map((change) => sink.save({ ...one, ...change }));
    saves.push(sink.save(one, { maxFiles: 0 }));
    return Promise.all(
      saves.map((save) => save.catch((error) => `${error.code} ${error.message}`)),
    );
  },
  async reopen(sink) {
    await sink.save(await shot(1));
    await sink.close?.();
    await sink.save(await shot(2));
  },
};
