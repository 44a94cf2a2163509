import { expect, test } from 'vitest';
import { createCompressor } from '../src/replay/compressor';

/** The test answers in the worker's place, since a real one cannot be made to fail out of turn. */
function start(persist = false) {
  const [calls, stored, missed] = [[], [], []];
  const worker = {
    run: (_task, job) => new Promise((resolve, reject) => calls.push({ job, resolve, reject })),
  };
  const compressor = createCompressor(worker, {
    container: 'webm',
    every: 1,
    enlargement: 1,
    persist,
    onStored: ({ frame }) => stored.push(frame),
    onMissed: ({ frame, error }) => missed.push([frame, error.message]),
  });
  const add = (frame, width = 1280, height = 720) =>
    compressor.add({ frame, timestamp: frame, pixels: { width, height }, describe() {} }, frame);
  return { add, calls, stored, missed };
}

test.each([
  ['three of 720p', false, [1280, 720], [true, true, true, false]],
  ['one of 1080p', false, [1920, 1080], [true, false, false, false]],
  ['none with persist', true, [1280, 720], [false, false, false, false]],
])('samples whose reply may wait: %s', (_name, persist, size, expected) => {
  const { add, calls } = start(persist);
  for (const frame of [1, 2, 3, 4]) add(frame, ...size);
  expect(calls.map(({ job }) => job.mayWait)).toEqual(expected);
});

test('a sample that fails before an earlier one is answered is the only gap', async () => {
  const { add, calls, stored, missed } = start(true);
  const added = [add(1), add(2)];
  calls[1].reject(new Error('No memory'));
  // Node reports an unhandled rejection between tasks, and Vitest then fails the run.
  await new Promise(setImmediate);
  calls[0].resolve({ packets: [{ time: calls[0].job.time }] });
  await Promise.all(added);
  expect([stored, missed]).toEqual([[1], [[2, 'No memory']]]);
});
