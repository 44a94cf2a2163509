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

const minus = (a: Busy, b: Busy): Busy => ({ wall: a.wall - b.wall, cpu: a.cpu - b.cpu });
const show = ({ wall, cpu }: Busy): string => `${round(wall)} (${round(cpu)})`;

/** For each trial, the main thread's time in all tasks, less that of a frame with no trial. */
function measure<T extends Trial>(
  frames: string[],
  api: Api,
  size: number[],
  trials: T[],
): Promise<Record<T, Busy>> {
  return inPage(frames, async (page) => {
    await page.call('prepareTrials', api, ...size, trials);
    const times = new Map<Trial, Busy[]>(
      ['nothing' as const, ...trials].map((trial) => [trial, []]),
    );
    for (let turn = -WARM_UP; turn < ROUNDS; turn++) {
      for (const [trial, samples] of times) {
        // The blocking peers are slow and steady, so fewer rounds tell as much.
        if ((trial === 'toBlob' || trial === 'pixi') && turn % 3) continue;
        const before = await page.busyTime();
        await page.call('runTrial', trial);
        if (turn >= 0) samples.push(minus(await page.busyTime(), before));
      }
    }
    const typical = (trial: Trial): Busy => {
      const samples = times.get(trial) ?? [];
      return {
        wall: median(samples.map(({ wall }) => wall)),
        cpu: median(samples.map(({ cpu }) => cpu)),
      };
    };
    return Object.fromEntries(
      trials.map((trial) => [trial, minus(typical(trial), typical('nothing'))]),
    ) as Record<T, Busy>;
  });
}

export const gameThread: Part = async ({ frames }) => {
  const rows = [];
  for (const [api, name] of APIS) {
    const peers: Trial[] = api === '2d' ? [] : ['pixi'];
    const ms = await measure(
      frames,
      api,
      [1920, 1080],
      ['canvas', 'context', 'bare', 'toBlob', ...peers],
    );
    const ours = (time: Busy): string => `${show(time)}; 1/${Math.floor(ms.toBlob.cpu / time.cpu)}`;
    rows.push([
      name,
      ours(ms.canvas),
      ours(ms.context),
      show(ms.toBlob),
      show(ms.bare),
      ms.pixi ? show(ms.pixi) : '',
    ]);
  }
  const head = [
    '',
    'ringshot, given the canvas',
    'ringshot, given the context',
    '`toBlob`',
    'Bare copy',
    'PixiJS `extract`',
  ];
  table(
    'Game-thread ms (and CPU ms) for one 1080p shot, and its share of toBlob’s CPU time',
    head,
    rows,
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
    const ms = await measure(frames, api, [1280, 720], ['replayTimed', 'replayExact']);
    rows.push([name, show(ms.replayTimed), show(ms.replayExact)]);
  }
  table(
    'Game-thread ms (and CPU ms) for one 720p sample',
    ['', 'With `seconds`', 'With `length`'],
    rows,
  );
};
