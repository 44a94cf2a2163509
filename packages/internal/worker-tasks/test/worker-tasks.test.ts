import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { inlineWorker } from '../build/inline-worker';
import { createTaskWorker } from '../src';
import { launchNodeWorker } from '../src/node-worker';

const ENTRY = fileURLToPath(new URL('fixtures/worker.ts', import.meta.url));

async function buildScripts(parts) {
  const contents = `export { default as main } from 'worker-script:main';
    export { default as counter } from 'worker-script:counter';`;
  const { outputFiles } = await build({
    stdin: { contents },
    bundle: true,
    format: 'iife',
    globalName: 'scripts',
    write: false,
    logLevel: 'silent',
    plugins: [inlineWorker(ENTRY, parts)],
  });
  return new Function(`${outputFiles[0].text}; return scripts;`)();
}

const { main, counter } = await buildScripts(['counter']);

function start(scripts = [main, counter], launch = launchNodeWorker) {
  const worker = createTaskWorker({
    launch,
    loadScripts: async () => scripts,
    onFallback: expect.unreachable,
  });
  onTestFinished(worker.close);
  return worker;
}

const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? reason);

test('a result or an error that cannot be posted fails its own call, and no other', async () => {
  const { run } = start();
  const names = ['giveFunction', 'throwFunction', 'throwCoded', 'echo'];
  expect(await outcomes(names.map((name) => run(name, 'fine')))).toMatchObject([
    { message: expect.stringContaining('could not be cloned') },
    { message: 'Odd' },
    { message: 'No', code: 'too-large' },
    'fine',
  ]);
});

test('replies that may wait go with the next, even with an error, or else by themselves', async () => {
  // The worker's timers run only after a tick.
  const clock = `let timer;
    setTimeout = (run) => void (timer = run);
    self.on('message', ({ input }) => input === 'tick' && setImmediate(() => timer()));`;
  const messages = [];
  const { run } = start([clock, main], (scripts, onReply, onCrash) =>
    launchNodeWorker(scripts, (reply) => messages.push(reply) && onReply(reply), onCrash),
  );
  const calls = [run('echoLater', 1), run('echoLater', 2), run('giveFunction')];
  expect(await outcomes(calls)).toEqual([1, 2, expect.any(Error)]);
  expect(await run('echoLater', 'tick')).toBe('tick');
  expect(messages.map(({ earlier }) => earlier.length)).toEqual([0, 2, 1]);
});

test('a message that is no reply answers no call', async () => {
  const { run } = start();
  expect(await Promise.all([run('postStray', 1), run('echo', 2)])).toEqual([1, 2]);
});

test('a crash fails the calls that wait, and the next call gets a new worker', async () => {
  const { run } = start();
  const failed = { code: 'worker-failed', message: expect.stringContaining('code 3') };
  expect(await outcomes([run('crash'), run('echo', 1)])).toMatchObject([failed, failed]);
  expect(await run('echo', 2)).toBe(2);
});

test('a part runs once, whether it is joined before or after the main script', async () => {
  for (const { run } of [start([main, counter]), start([counter, main])]) {
    expect([await run('count'), await run('count')]).toEqual([1, 2]);
  }
});

test('without a part, only the task that imports it fails', async () => {
  const { run } = start([main]);
  await expect(run('count')).rejects.toThrow('load_counter');
  expect(await run('echo', 1)).toBe(1);
});

test('text that looks like the import of a part stays as it is', async () => {
  expect(await start().run('quoteImport')).toBe('import("worker-script:counter")');
});

test('a part that nothing imports fails the build', async () => {
  await expect(buildScripts(['counter', 'unused'])).rejects.toThrow('of the part "unused"');
});
