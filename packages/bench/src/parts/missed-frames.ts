import { writeFileSync } from 'node:fs';
import { inPage } from '../in-page';
import type { Camera, Played } from '../page/example';
import { plotFrameTimes } from '../plot';
import { type Part, table, verdict } from '../report';

const CAMERAS: Camera[] = ['none', 'ringshot', 'toBlob'];
const LABELS: Record<Camera, string> = {
  none: 'No captures',
  ringshot: 'ringshot',
  toBlob: 'canvas.toBlob',
};
const SIZE = [640, 360];
const FRAMES = 360;
const RUNS = 6;

export const missedFrames: Part = async ({ frames, plot }) => {
  const runs: Record<Camera, Played[]> = { none: [], ringshot: [], toBlob: [] };
  await inPage(frames, async (page) => {
    for (let run = 0; run < RUNS; run++) {
      // Rotated, so that no camera always follows the same one.
      for (const index of CAMERAS.keys()) {
        const camera = CAMERAS[(index + run) % CAMERAS.length] as Camera;
        runs[camera].push(await page.call('playExample', camera, ...SIZE, FRAMES));
      }
    }
  });
  const total = (camera: Camera): number =>
    runs[camera].reduce((sum, { missed }) => sum + missed, 0);
  table(
    `Missed frames in the 2D example at ${SIZE.join('×')}, one shot a second, ${RUNS} runs of ${FRAMES} frames`,
    ['', 'Each run', 'In all', ''],
    CAMERAS.map((camera) => [
      LABELS[camera],
      runs[camera].map(({ missed }) => missed).join(', '),
      total(camera),
      camera === 'ringshot' ? verdict(total(camera) <= total('none')) : '',
    ]),
  );

  const middling = (camera: Camera): Played =>
    [...runs[camera]].sort((a, b) => a.missed - b.missed)[RUNS >> 1] as Played;
  if (plot)
    writeFileSync(
      plot,
      plotFrameTimes(CAMERAS.map((camera) => [LABELS[camera], middling(camera).frameTimes])),
    );
};
