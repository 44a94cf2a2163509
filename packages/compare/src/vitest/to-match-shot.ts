import type { MatcherState } from 'vitest';
import { checkOptions } from '../check-options';
import { quote } from '../quote';
import { readPicture } from '../read/read-picture';
import type { Comparable, CompareOptions } from '../types';
import { findBaseline } from './baseline';
import { checkBaseline } from './check-baseline';
import { cautionsAbout } from './messages';

interface Verdict {
  pass: boolean;
  message(): string;
}

type Test = NonNullable<MatcherState['task']>;

async function match(
  { snapshotState }: MatcherState,
  test: Test,
  received: Comparable,
  name: string,
  options: CompareOptions,
): Promise<Verdict> {
  checkOptions(options);
  const baseline = findBaseline(snapshotState, test.file.filepath, name);
  const actual = await readPicture(received, `The shot ${quote(name)}`);
  const check = baseline.lastCheck.then(() =>
    checkBaseline(baseline, actual, options, snapshotState.snapshotUpdateState),
  );
  baseline.lastCheck = check.catch(() => {});
  const outcome = await check;
  // Puts the shot in Vitest's summary of snapshots, and under the `u` key of watch mode.
  snapshotState[outcome.kind].increment(test.id);

  const cautions = cautionsAbout(received);
  if (outcome.kind === 'unmatched') {
    return { pass: false, message: () => [outcome.message, ...cautions].join('\n') };
  }
  if (outcome.kind !== 'matched' && cautions.length) {
    console.warn([`Wrote the baseline ${baseline.path}`, ...cautions].join('\n'));
  }
  return { pass: true, message: () => '' };
}

/** Vitest does not wait for a custom matcher, so a forgotten `await` would pass any picture. */
function failUnlessAwaited(test: Test, name: string, verdict: Promise<Verdict>): Promise<Verdict> {
  let isSettled = false;
  test.context.onTestFinished(() => {
    if (isSettled || test.result?.state === 'fail') return;
    throw new Error(`The test ended before toMatchShot(${quote(name)}). Put await before expect.`);
  });
  return verdict.finally(() => {
    isSettled = true;
  });
}

export function toMatchShot(
  this: MatcherState,
  received: Comparable,
  name: string,
  options: CompareOptions = {},
): Promise<Verdict> {
  // Both would write a baseline from a picture that is not the wanted one.
  if (this.isNot || this.poll) {
    throw new Error(
      `toMatchShot does not work with ${this.isNot ? '.not' : 'expect.poll'}. Use compareShots.`,
    );
  }
  if (!this.task) throw new Error('toMatchShot must be called inside a test.');
  return failUnlessAwaited(this.task, name, match(this, this.task, received, name, options));
}
