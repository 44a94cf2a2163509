import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scratchFolder } from '@ringshot/testkit';
import { loadFrames } from './frames';
import { longSequence, recorders, replaySoak, shotInReplay, timedReplay } from './parts/clips';
import { encoders } from './parts/encoders';
import { crashes, soundSync } from './parts/flight-recorder';
import { gallery } from './parts/gallery';
import { entity, gameThread, replay } from './parts/game-thread';
import { hud } from './parts/hud';
import { idle, memory, soak, sustained } from './parts/in-node';
import { missedFrames } from './parts/missed-frames';
import { size } from './parts/size';
import type { Part } from './report';

const PARTS: Record<string, Part> = {
  'game-thread': gameThread,
  'missed-frames': missedFrames,
  idle,
  encoders,
  entity,
  sustained,
  memory,
  size,
  replay,
  'timed-replay': timedReplay,
  recorders,
  'shot-in-replay': shotInReplay,
  'long-sequence': longSequence,
  hud,
  gallery,
  'sound-sync': soundSync,
  'crash-soak': crashes,
  soak,
  'replay-soak': replaySoak,
};
const names = Object.keys(PARTS);
const USAGE = `npm run bench -- [folder of PNG frames] [--only ${names.join(',')}] [--plot file.svg]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, plot: { type: 'string' }, help: { type: 'boolean' } },
});
// Each soak takes ten minutes, so they run only when asked for.
const chosen = values.only?.split(',') ?? names.filter((name) => !name.endsWith('soak'));
if (values.help || chosen.some((name) => !names.includes(name))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

// Package managers change the directory, and leave the caller's in a variable.
const fromCaller = (path: string | undefined): string | undefined =>
  path && resolve(process.env.INIT_CWD ?? '.', path);
const scratch = scratchFolder();
process.env.RINGSHOT_SCRATCH = scratch;
try {
  const frames = await loadFrames(fromCaller(positionals[0]), scratch);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, software GPU, ${frames.length} frames`,
  );
  for (const name of chosen)
    await PARTS[name]?.({ frames, scratch, plot: fromCaller(values.plot) });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
