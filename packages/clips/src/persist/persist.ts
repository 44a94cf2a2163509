import { messageOf, reasonOf } from '@ringshot/errors';
import type { Launch } from '@ringshot/worker-tasks';
import type { Keeper } from '../output/writer';
import { recoverCrashes } from './recover';
import { type RunSource, type RunWriter, writeRun } from './write-run';

function checkSupport(): void {
  if (typeof document !== 'object') throw new Error('it needs a page, and not Node or a worker');
  if (!navigator.storage?.getDirectory || !navigator.locks || !localStorage)
    throw new Error('this page has no storage for files. It needs HTTPS or localhost');
}

/** Stores the replays of runs that crashed, and keeps this one on disk until `signal` ends it. */
export function persist(
  launch: Launch,
  shots: Keeper,
  source: RunSource,
  signal: AbortSignal,
): void {
  let run: RunWriter | undefined;
  let failed = false;

  function fail(error: unknown): void {
    if (failed) return;
    failed = true;
    const cause = reasonOf(error);
    console.warn(`[ringshot] persist failed, so the replay is kept in memory only: ${cause}.`);
  }

  // A browser may end a hidden page without a word, and that is no crash.
  const heedVisibility = (): void => run?.expectEnd(document.hidden);
  const end = (): void => run?.end();
  function begin(): void {
    if (failed) return;
    run = writeRun(launch, shots, source);
    run.ended.catch(fail);
    heedVisibility();
  }

  try {
    if (signal.aborted) return;
    checkSupport();
    begin();
  } catch (error) {
    fail(error);
    return;
  }
  recoverCrashes(launch, shots, () => !signal.aborted).catch((error) => {
    if (!failed)
      console.warn(`[ringshot] An earlier run's replay could not be read: ${messageOf(error)}`);
  });
  document.addEventListener('visibilitychange', heedVisibility, { signal });
  addEventListener('pagehide', end, { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && begin(), { signal });
  signal.addEventListener('abort', end);
}
