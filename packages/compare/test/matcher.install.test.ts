import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readMetadata } from '@ringshot/encoders';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { shoot } from './fixtures/game.js';
import { createProject, runNode, writeFiles } from './fixtures/project';
import { runVitest, vitestConfig } from './fixtures/run-vitest';

const HEAD = `import '@ringshot/compare/vitest';
  import { beforeAll, expect, test, vi } from 'vitest';
  import { shoot } from './game.js';
  const ignore = [{ x: 0, y: 0, width: 8, height: 1 }];`;
const game = readFileSync(new URL('fixtures/game.js', import.meta.url));

const POINTER = 'version https://git-lfs.github.com/spec/v1';
const WHITE = [255, 255, 255, 255];
const PINK = [255, 45, 135, 255];

/** Each test's title is the name of its shot. */
const testsOf = (scenes) =>
  Object.entries(scenes)
    .map(([name, [scene, options]]) => {
      const check = `expect(await shoot(${scene})).toMatchShot('${name}', ${options})`;
      return `test('${name}', async () => { await ${check}; });`;
    })
    .join('\n');

const FIRST = {
  moved: ['{}'],
  faded: ['{}'],
  wider: ['{}'],
  allowed: ['{}'],
  clock: ['{ clock: true }', '{ ignore }'],
  jpeg: [`{ format: 'jpeg' }`],
};
const CHANGED = {
  moved: ['{ left: 3 }', '{ maxPixels: 7 }'],
  faded: ['{ alpha: 128 }'],
  wider: ['{ width: 22 }', '{ maxShare: 1 }'],
  allowed: ['{ left: 3 }', '{ maxShare: 0.04 }'],
  clock: ['{ clock: true, frame: 99 }', '{ ignore }'],
  jpeg: [`{ format: 'jpeg', left: 9 }`],
};
const BASELINES = Object.keys(FIRST)
  .map((name) => `${name}.png`)
  .sort();

const MISTAKES = String.raw`
  const shot = await shoot();
  const moved = await shoot({ left: 9 });
  const check = (title, run) => test(title, async () => { await run(); });
  let early;
  beforeAll(async () => { try { await expect(shot).toMatchShot('early'); } catch (e) { early = e; } });
  check('outside', () => { throw early; });
  check('failed', async () => expect(await shoot({ region: 7 })).toMatchShot('failed'));
  check('promise', () => expect(shoot()).toMatchShot('promise'));
  check('resolves', () => expect(shoot()).resolves.toMatchShot('resolves'));
  check('not', () => expect(shot).not.toMatchShot('not'));
  check('poll', () => expect.poll(() => shot, { timeout: 2000 }).toMatchShot('poll'));
  check('option', () => expect(shot).toMatchShot('option', { threshold: 1 }));
  check('all', () => expect(shot).toMatchShot('all', { ignore: [{ x: 0, y: 0, width: 99, height: 99 }] }));
  check('nameless', () => expect(shot).toMatchShot());
  check('dots', () => expect(shot).toMatchShot('..'));
  check('path', () => expect(shot).toMatchShot('../../up/ボス 1\x1b[2J'));
  check('device', () => expect(shot).toMatchShot('CON'));
  check('clash', () => expect(shot).toMatchShot('con\x1b'));
  check('damaged', () => expect(shot).toMatchShot('damaged'));
  check('folder', () => expect(shot).toMatchShot('folder'));
  check('warned', async () => {
    await expect(shot).toMatchShot('twice');
    await expect.soft({ ...moved, warning: 'It may be blank.' }).toMatchShot('twice');
    await expect(shot).toMatchShot('twice');
  });
  for (const title of ['one', 'two']) {
    test.concurrent(title, ({ expect }) => expect(shot).toMatchShot('together'));
  }
  test('unawaited', () => { expect(shot).toMatchShot('twice'); });`;

// The imported `expect` takes the test that began last for the current one, and none once that has ended.
const CONCURRENT = `
  const [shot, moved] = [await shoot(), await shoot({ left: 9 })];
  const go = {};
  const [began, asked] = ['began', 'asked'].map((name) => new Promise((r) => (go[name] = r)));
  let bystander;
  test.concurrent('wrong', async () => {
    await began;
    const check = expect(moved).toMatchShot('stored');
    go.asked();
    await check;
  });
  test.concurrent('late', async () => {
    await vi.waitUntil(() => bystander?.result.duration >= 0, { timeout: 90_000 });
    await expect(shot).toMatchShot('stored');
  });
  test.concurrent('bystander', async ({ task }) => {
    bystander = task;
    go.began();
    await asked;
  });`;

const passing = (scenes) => Object.fromEntries(Object.keys(scenes).map((name) => [name, '']));
const withoutActual = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name.replace('.actual', ''), bytes]),
  );

/**
 * One run of the real Vitest. Each case is a test file, with the files that its folder of baselines
 * holds beforehand. Gives for each its errors, that folder, and the files in it afterwards.
 */
async function runCases(place, cases, args, env) {
  const project = createProject({ 'vitest.config.js': vitestConfig(place), 'test/game.js': game });
  const folderOf = (name) => join(project, `test/__shots__/${name}.test.js`);
  for (const [name, [tests, files = {}]] of Object.entries(cases)) {
    writeFiles(project, { [`test/${name}.test.js`]: `${HEAD}\n${tests}` });
    writeFiles(folderOf(name), files);
  }
  const { errors, ...run } = await runVitest(project, args, env);
  const outcomes = Object.keys(cases).map((name) => {
    const folder = folderOf(name);
    const read = (file) =>
      statSync(join(folder, file)).isFile() && readFileSync(join(folder, file));
    const names = readdirSync(folder).sort();
    const files = Object.fromEntries(names.map((file) => [file, read(file)]));
    return [name, { ...run, project, errors: errors[name], folder, names, files }];
  });
  return Object.fromEntries(outcomes);
}

describe.each(['node', 'browser'])('in %s', (place) => {
  const outcomes = {};

  // Vitest takes seconds to start, so there is one run for each way in which it treats baselines.
  beforeAll(async () => {
    const run = async (...how) => Object.assign(outcomes, await runCases(place, ...how));
    const where = `test('place', () => expect(typeof document).toBe('${place === 'node' ? 'undefined' : 'object'}'));`;
    const stored = { 'moved.png': (await shoot()).shot.bytes, 'faded.png': POINTER };
    const { missing } = await run(
      {
        missing: [testsOf(FIRST) + where],
        stored: [testsOf({ moved: FIRST.moved, faded: FIRST.faded }), stored],
        concurrent: [CONCURRENT, { 'stored.png': stored['moved.png'] }],
      },
      [],
      { CI: 'true' },
    );
    const { changed } = await run({
      written: [testsOf(FIRST), missing.files],
      changed: [testsOf(CHANGED), withoutActual(missing.files)],
    });
    await run(
      {
        updated: [testsOf(CHANGED), changed.files],
        mistakes: [MISTAKES, { 'damaged.png': '', 'folder.png/file': '' }],
      },
      ['--update'],
      { CI: 'true' },
    );
  }, 600_000);

  test('in CI, a missing baseline fails and only the actual is written', () => {
    const { code, errors, folder, names } = outcomes.missing;
    expect(code).toBe(1);
    expect(errors.place).toBe('');
    expect(errors.moved).toContain('"moved" has no baseline');
    expect(errors.moved).toContain(join(folder, 'moved.actual.png'));
    expect(names).toEqual(BASELINES.map((name) => name.replace('.png', '.actual.png')));
  });

  test('in CI, a baseline passes, and a damaged one is named and kept', () => {
    const { errors, folder, files } = outcomes.stored;
    expect(errors.moved).toBe('');
    expect(errors.faded).toContain(`${join(folder, 'faded.png')} cannot be compared. Not a PNG`);
    expect(String(files['faded.png'])).toBe(POINTER);
  });

  test('among concurrent tests with the imported expect, only the one whose shot differs fails', () => {
    const wrong = expect.stringContaining('pixels differ');
    expect(outcomes.concurrent.errors).toEqual({ wrong, late: '', bystander: '' });
  });

  test('elsewhere a missing baseline is written, with the same bytes at any time', () => {
    const { errors, output, names, files } = outcomes.written;
    expect(errors).toEqual(passing(FIRST));
    expect(output).toMatch(/Snapshots +6 written/);
    expect(output).toMatch(/Wrote the baseline .*jpeg\.png\nThe shot is a JPEG/);
    expect(output).not.toMatch(/reload|externalized|unhandled/i);
    expect(names).toEqual(BASELINES);
    expect(files).toEqual(withoutActual(outcomes.missing.files));

    expect(readMetadata(files['moved.png'])).toBeUndefined();
    const moved = decodePng(files['moved.png']);
    expect([pixelAt(moved, 1, 3), pixelAt(moved, 2, 3)]).toEqual([[0, 0, 200, 255], WHITE]);
    const clock = decodePng(files['clock.png']);
    expect([pixelAt(clock, 7, 0)[3], pixelAt(clock, 8, 0)[3]]).toEqual([0, 255]);
    expect(pixelAt(decodePng(files['jpeg.png']), 3, 4)[0]).toBeGreaterThan(200);
  });

  test('a mismatch writes the actual and the diff, and prints their paths and the share', () => {
    const { code, errors, output, folder, files } = outcomes.changed;
    expect(code).toBe(1);
    expect(output).toMatch(/Snapshots +6 written\s+4 failed/);
    expect(output).toContain('8 pixels differ (4%); maxPixels allows 7.');
    for (const ending of ['png', 'actual.png', 'diff.png']) {
      expect(output).toContain(join(folder, `moved.${ending}`));
    }
    expect(errors.faded).toContain('16 pixels differ (8%).');
    expect(errors.wider).toContain('it is 22 x 10 and the baseline is 20 x 10. 20 pixels differ');
    expect(errors.jpeg).toContain('The shot is a JPEG');
    expect(errors).toMatchObject({ allowed: '', clock: '' });

    expect(pixelAt(decodePng(files['moved.actual.png']), 6, 3)).toEqual(WHITE);
    const diff = decodePng(files['moved.diff.png']);
    const row = Array.from({ length: 20 }, (_, x) => pixelAt(diff, x, 3).join());
    expect(row.flatMap((colour, x) => (colour === PINK.join() ? x : []))).toEqual([2, 6]);
    expect(files).toMatchObject(outcomes.written.files);
  });

  test('--update replaces only what failed, in CI too, and removes the actuals and diffs', () => {
    const { errors, output, names, files } = outcomes.updated;
    const before = outcomes.changed.files;
    expect(errors).toEqual(passing(CHANGED));
    // The fifth is the damaged baseline among the mistakes.
    expect(output).toMatch(/Snapshots .*\s5 updated/s);
    expect(names).toEqual(BASELINES);
    const kept = BASELINES.filter((name) => files[name].equals(before[name]));
    expect(kept).toEqual(['allowed.png', 'clock.png']);
    for (const name of ['moved', 'faded', 'wider', 'jpeg']) {
      expect(files[`${name}.png`]).toEqual(before[`${name}.actual.png`]);
    }
  });

  test('mistakes are named, and names stay text, even with --update', () => {
    const { errors, project, names, files } = outcomes.mistakes;
    const containing = (text) => expect.stringContaining(text);
    expect(errors).toEqual({
      outside: containing('must be called inside a test'),
      failed: expect.stringMatching(/The capture failed \(invalid-position\): .*region/),
      promise: containing('is a promise. Put await before it'),
      resolves: '',
      not: containing('does not work with .not'),
      poll: containing('does not work with expect.poll'),
      option: containing('no option "threshold"'),
      all: containing('nothing is compared'),
      nameless: containing('needs a name with a letter or digit, not undefined'),
      dots: containing('not ".."'),
      path: '',
      device: '',
      clash: containing(String.raw`"CON" and "con\u001b" would share the file`),
      damaged: '',
      folder: containing('folder.png cannot be read'),
      warned: expect.stringMatching(/has the same name.*\nThe capture warned: It may be blank\./),
      one: '',
      two: '',
      unawaited: containing('Put await before expect'),
    });
    expect(names).toEqual([
      'CON_.png',
      'damaged.png',
      'folder.png',
      'resolves.png',
      'together.png',
      'twice.actual.png',
      'twice.diff.png',
      'twice.png',
      'upボス_12J.png',
    ]);
    expect(files['damaged.png']).toEqual(files['resolves.png']);
    expect(files['twice.png']).toEqual(files['resolves.png']);
    expect(existsSync(join(project, 'test/up'))).toBe(false);
  });
});

test('the matcher is typed', async () => {
  const project = createProject({
    'use.ts': `import '@ringshot/compare/vitest';
      import { compareShots } from '@ringshot/compare';
      import type { CaptureResult, GrabResult, Shot } from 'ringshot';
      import { expect } from 'vitest';
      declare const [result, grab, shot]: [CaptureResult, GrabResult, Shot];
      export const done: Promise<void> = expect(result).toMatchShot('a', { maxShare: 0.1 });
      export const share: number = (await compareShots(result, grab)).share;
      await compareShots(shot, new ImageData(1, 1));
      // @ts-expect-error
      await expect(result).toMatchShot();
      // @ts-expect-error
      await expect(result).toMatchShot('a', { threshold: 0.1 });
      // @ts-expect-error
      await compareShots(result, 'a.png');`,
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  expect(await runNode(project, [tsc, ...flags, 'use.ts'])).toEqual({ code: 0, output: '' });
});
