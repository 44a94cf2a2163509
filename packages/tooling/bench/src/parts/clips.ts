import { type BenchPage, inPage } from '../in-page';
import { median } from '../median';
import type { Recorder, Saved } from '../page/clips';
import type { ScrollerOptions } from '../page/scroller';
import { type Part, round, table } from '../report';

// Shown through the emulated GPU, a 2D game would have 17 frames a second with nothing recording it.
const ON_CPU = ['--disable-gpu-compositing'];
const onCpu: typeof inPage = (frames, action) => inPage(frames, action, ON_CPU);

async function play(
  page: BenchPage,
  seconds: number,
): Promise<{ fps: number; cpu: number; frames: number; samples: number }> {
  const before = await page.busyTime();
  const played = await page.call<{ frames: number; samples: number }>('scroll', seconds);
  const cpu = (await page.busyTime()).cpu - before.cpu;
  return { ...played, cpu, fps: played.frames / seconds };
}

export const timedReplay: Part = ({ frames }) =>
  onCpu(frames, async (page) => {
    await page.call('prepareScroller');
    await play(page, 2);
    const without = await play(page, 10);
    await page.call('record', 'replay');
    await play(page, 4);
    const recording = await play(page, 30);
    const saved = await page.call<Saved>('saveReplay');
    const perSample =
      (recording.cpu - (without.cpu / without.frames) * recording.frames) / recording.samples;
    table(
      'A replay of 30 s of 720p, every second frame',
      ['', ''],
      [
        ['Seconds held', saved.heldSeconds],
        ['MB held', saved.heldBytes / 1e6],
        ['The same frames as raw pixels, MB', (saved.frames * 1280 * 720 * 4) / 1e6],
        ['Samples, and gaps', `${saved.frames}, ${saved.gaps}`],
        ['Game-thread CPU ms a sample', perSample],
        ['ms to save as video', saved.ms],
      ],
    );
  });

const RECORDERS: Recorder[] = ['nothing', 'MediaRecorder', 'replay', 'sound', 'persist'];

interface Turn {
  fps: number;
  rate: number;
  dropped: number;
}

function showTurns(turns: Turn[]): string {
  const typical = (name: keyof Turn): number => round(median(turns.map((turn) => turn[name])));
  return `${typical('fps')} (${typical('rate')}; ${turns.map(({ dropped }) => dropped).join('+')})`;
}

export const recorders: Part = async ({ frames }) => {
  const rows = [];
  for (const api of ['2d', 'webgl2']) {
    const row = await (api === '2d' ? onCpu : inPage)(frames, async (page) => {
      await page.call('prepareScroller', { api });
      const turns = RECORDERS.map((): Turn[] => []);
      for (let turn = 0; turn < 3; turn++) {
        for (const [index, recorder] of RECORDERS.entries()) {
          await page.call('record', recorder);
          await play(page, 1);
          const { fps } = await play(page, 3);
          turns[index]?.push({ ...(await page.call<Turn>('recorded', recorder)), fps });
        }
      }
      return [api, ...turns.map(showTurns)];
    });
    rows.push(row);
  }
  table(
    'Frames a second drawn (recorded; samples dropped in each turn) at 720p',
    ['', ...RECORDERS],
    rows,
  );
};

export const shotInReplay: Part = async ({ frames }) => {
  const rows = [];
  for (const zoom of [4, 12]) {
    const row = await onCpu(frames, async (page) => {
      await page.call('prepareScroller', { size: [320, 180], zoom, hasHud: true });
      const times = [];
      for (const recorder of ['nothing', 'replay']) {
        await page.call('record', recorder);
        await play(page, recorder === 'replay' ? 8 : 1);
        const shots = [];
        for (let round = 0; round < 9; round++) shots.push(await page.call<number>('timeShot'));
        times.push(median(shots), Math.max(...shots));
      }
      const { ms, gaps } = await page.call<Saved>('saveReplay');
      return [320 * zoom, ...times, ms, gaps];
    });
    rows.push(row);
  }
  table(
    'Milliseconds for a shot of a 320×180 game under a still HUD',
    ['Shown this wide', 'Alone', 'At worst', 'In a replay', 'At worst', 'Its save', 'Dropped'],
    rows,
  );
};

const SOAKS: [string, ScrollerOptions, maxBytes?: number][] = [
  ['720p', {}],
  ['720p with a HUD', { hasHud: true }],
  ['Ten times the pixels, with maxBytes of 8 MB', { size: [4048, 2276] }, 8e6],
];

/** Memory does not depend on speed, so the three run at once. */
export const replaySoak: Part = async ({ frames }) => {
  const rows = SOAKS.map(([name, options, ...maxBytes]) =>
    onCpu(frames, async (page) => {
      await page.call('prepareScroller', options);
      await page.call('record', 'replay', ...maxBytes);
      const megabytes = [];
      for (let minute = 1; minute <= 10; minute++) {
        await play(page, 60);
        megabytes.push((await page.memory()).now);
      }
      return [name, ...megabytes, (await page.call<Saved>('saveReplay')).heldBytes / 1e6];
    }),
  );
  const minutes = Array.from({ length: 10 }, (_, at) => `${at + 1}`);
  table(
    'The page’s resident MB after each minute of a replay of 30 s',
    ['', ...minutes, 'MB held'],
    await Promise.all(rows),
  );
};

export const longSequence: Part = async ({ frames }) => {
  const rows = [];
  for (const count of [300, 3000]) {
    const row = await onCpu(frames, async (page) => {
      await page.call('prepareScroller');
      const [bytes = 0, gaps = 0] = await page.call<number[]>('filmSequence', count);
      return [count, (await page.memory()).peak, bytes / 1e6, gaps];
    });
    rows.push(row);
  }
  table('A 720p sequence as video', ['Frames', 'Page’s peak resident MB', 'File MB', 'Gaps'], rows);
};
