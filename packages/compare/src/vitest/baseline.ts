import { sanitizeName } from '@ringshot/storage';
import { quote } from '../quote';

/** One name's files, and what this run of the test file has done with them. */
export interface Baseline {
  name: string;
  path: string;
  actualPath: string;
  diffPath: string;
  /** A shot has matched it or been written to it, so `--update` must not replace it again. */
  isCurrent: boolean;
  /** A shot has failed, so the actual and the diff are not those of an earlier run. */
  hasFailed: boolean;
  /** The last check to be asked for. Concurrent tests take turns, so none reads half a file. */
  lastCheck: Promise<unknown>;
}

const baselinesOfRun = new WeakMap<object, Map<string, Baseline>>();

/** The baseline that a test file calls `name`. `run` is an object that lasts for one run of it. */
export function findBaseline(run: object, testPath: string, name: string): Baseline {
  const stem = typeof name === 'string' ? sanitizeName(name) : '';
  if (!stem) {
    throw new TypeError(`toMatchShot needs a name with a letter or digit, not ${quote(name)}.`);
  }
  const baselines = baselinesOfRun.get(run) ?? new Map<string, Baseline>();
  baselinesOfRun.set(run, baselines);

  // Vitest writes paths with `/` on every system. A stem has no dot, so the endings cannot clash.
  const slash = testPath.lastIndexOf('/');
  const start = `${testPath.slice(0, slash)}/__shots__${testPath.slice(slash)}/${stem}`;
  // On macOS and Windows, names that differ only in case are one file.
  const key = stem.toLowerCase();
  const baseline = baselines.get(key) ?? {
    name,
    path: `${start}.png`,
    actualPath: `${start}.actual.png`,
    diffPath: `${start}.diff.png`,
    isCurrent: false,
    hasFailed: false,
    lastCheck: Promise.resolve(),
  };
  if (baseline.name !== name) {
    throw new Error(
      `The shots ${quote(baseline.name)} and ${quote(name)} would share the file ${baseline.path}. Rename one of them.`,
    );
  }
  baselines.set(key, baseline);
  return baseline;
}
