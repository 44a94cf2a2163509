import { type Busy, inPage } from '../in-page';
import { median } from '../median';
import type { Api } from '../page/scenes';
import type { Trial } from '../page/trials';
import { type Part, round, table } from '../report';

const APIS: [Api, string][] = [
  ['webgpu', 'WebGPU'],
  ['webgl2', 'WebGL 2'],
  ['2d', '2D'],
];
const ROUNDS = 21;
// Enough to fill the replay's ring, and for the script engine to settle.
const WARM_UP = 10;
// A replay's samples come in a row, and share some of their cost.
const SAMPLES = 8;

const minus = (a: Busy, b: Busy): Busy => ({ wall: a.wall - b.wall, cpu: a.cpu - b.cpu });
const show = ({ wall, cpu }: Busy): string => `${round(wall)} (${round(cpu)})`;

/** For each trial, the main thread's time in all tasks, less that of a frame with no trial. */
function measure<T extends Trial>(
  frames: string[],
  api: Api,
  size: number[],
  trials: T[],
  inARow = 1,
): Promise<Record<T, Busy>> {
  return inPage(frames, async (page) => {
    await page.call('prepareTrials', api, ...size, trials);
    const times = new Map<Trial, Busy[]>();
    async function take(group: Trial[], warmUp: number, rounds: number): Promise<void> {
      for (let turn = -warmUp; turn < rounds; turn++) {
        for (const trial of group) {
          const before = await page.busyTime();
          await page.call('runTrial', trial, inARow);
          const spent = minus(await page.busyTime(), before);
          if (turn >= 0) times.set(trial, [...(times.get(trial) ?? []), spent]);
        }
      }
    }
    // The blocking peers disturb the rounds after them. They are slow and steady, so a few will do.
    const blocks = (trial: Trial): boolean => trial === 'toBlob' || trial === 'pixi';
    await take(
      ['nothing', ...trials.filter((trial) => !blocks(trial))],
      Math.ceil(WARM_UP / inARow),
      ROUNDS,
    );
    await take(trials.filter(blocks), 1, ROUNDS / 3);
    const typical = (trial: Trial): Busy => {
      const samples = times.get(trial) ?? [];
      return {
        wall: median(samples.map(({ wall }) => wall)) / inARow,
        cpu: median(samples.map(({ cpu }) => cpu)) / inARow,
      };
    };
    return Object.fromEntries(
      trials.map((trial) => [trial, minus(typical(trial), typical('nothing'))]),
    ) as Record<T, Busy>;
  });
}

const WAYS: [Trial, string][] = [
  ['canvas', 'ringshot, given the canvas'],
  ['context', 'ringshot, given the context'],
  ['adapter', 'ringshot, given the PixiJS adapter'],
  ['server', 'ringshot, given the canvas, to the dev server'],
  ['unsaved', 'ringshot, given the canvas, not saved'],
  ['bare', 'A bare copy'],
  ['toBlob', '`canvas.toBlob`'],
  ['pixi', 'PixiJS `extract`'],
];

export const gameThread: Part = async ({ frames }) => {
  const size = [1920, 1080];
  const plain: Trial[] = ['canvas', 'context', 'server', 'unsaved', 'bare', 'toBlob'];
  const columns: Partial<Record<Trial, Busy>>[] = [];
  for (const [api] of APIS) {
    const inPixi = api === '2d' ? {} : await measure(frames, api, size, ['adapter', 'pixi']);
    columns.push({ ...(await measure(frames, api, size, plain)), ...inPixi });
  }
  table(
    'Game-thread ms (and CPU ms) for one 1080p shot',
    ['', ...APIS.map(([, name]) => name)],
    WAYS.map(([trial, name]) => [name, ...columns.map((ms) => (ms[trial] ? show(ms[trial]) : ''))]),
  );
};

export const entity: Part = async ({ frames }) => {
  const rows = [];
  for (const [api, name] of APIS) {
    const small = (await measure(frames, api, [1280, 720], ['entity'])).entity;
    const large = (await measure(frames, api, [3840, 2160], ['entity'])).entity;
    const ratio = { wall: large.wall / small.wall, cpu: large.cpu / small.cpu };
    rows.push([name, show(small), show(large), show(ratio)]);
  }
  table('Game-thread ms (and CPU ms) for a 128×128 entity shot', ['', '720p', '4K', 'Ratio'], rows);
};

export const replay: Part = async ({ frames }) => {
  const rows = [];
  for (const [api, name] of APIS) {
    const ms = await measure(
      frames,
      api,
      [1280, 720],
      ['replayTimed', 'replayExact', 'bare'],
      SAMPLES,
    );
    rows.push([name, show(ms.replayTimed), show(ms.replayExact), show(ms.bare)]);
  }
  table(
    'Game-thread ms (and CPU ms) for one 720p sample',
    ['', 'With `seconds`', 'With `length`', 'A bare copy'],
    rows,
  );
};
