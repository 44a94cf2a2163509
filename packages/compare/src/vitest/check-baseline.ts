import { encodePng, type Pixels } from '@ringshot/encoders';
import { messageOf } from '@ringshot/errors';
import { comparePixels } from '../compare-pixels';
import { readPicture } from '../read/read-picture';
import type { CompareOptions } from '../types';
import type { Baseline } from './baseline';
import { encodeBaseline } from './encode-baseline';
import { openFiles } from './files';
import { describeDifference, mismatchMessage, missingMessage } from './messages';

/** Which baselines Vitest lets us write: `all` with `--update`, `none` in CI, otherwise `new`. */
export type UpdateMode = 'all' | 'new' | 'none';

/** The kinds are named as Vitest counts snapshots. */
export type Outcome =
  { kind: 'matched' | 'added' | 'updated' } | { kind: 'unmatched'; message: string };

/** Compares a picture with its baseline, and writes the files that follow from that. */
export async function checkBaseline(
  baseline: Baseline,
  actual: Pixels,
  options: CompareOptions,
  mode: UpdateMode,
): Promise<Outcome> {
  const files = await openFiles();
  const mayReplace = mode === 'all' && !baseline.isCurrent;
  const writeActual = async (path: string): Promise<void> =>
    files.write(path, await encodeBaseline(actual, options.ignore));

  async function pass(kind: 'matched' | 'added' | 'updated'): Promise<Outcome> {
    if (kind !== 'matched') await writeActual(baseline.path);
    baseline.isCurrent = true;
    // Looking first lets a test pass where Vitest forbids a browser to change files.
    if (!baseline.hasFailed && (await files.read(baseline.actualPath))) {
      await files.remove(baseline.diffPath);
      await files.remove(baseline.actualPath);
    }
    return { kind };
  }

  async function fail(message: string, diff?: Pixels): Promise<Outcome> {
    baseline.hasFailed = true;
    try {
      await writeActual(baseline.actualPath);
      if (diff) await files.write(baseline.diffPath, await encodePng(diff));
      return { kind: 'unmatched', message };
    } catch (error) {
      const cause = `The pictures could not be written: ${messageOf(error)}`;
      return { kind: 'unmatched', message: `${message}\n${cause}` };
    }
  }

  const stored = await files.read(baseline.path).catch((error: Error) => {
    throw new Error(`The baseline ${baseline.path} cannot be read: ${error.message}`);
  });
  if (!stored) {
    // Throws now for options that could never pass, such as ignoring the whole picture.
    comparePixels(actual, actual, options);
    return mode === 'none' ? fail(missingMessage(baseline)) : pass('added');
  }

  let expected: Pixels;
  try {
    expected = await readPicture(stored, `The baseline ${baseline.path}`);
  } catch (error) {
    if (mayReplace) return pass('updated');
    return fail(`${messageOf(error)}\nRestore it, or run Vitest with --update.`);
  }

  const comparison = comparePixels(actual, expected, options);
  if (comparison.matches) return pass('matched');
  if (mayReplace) return pass('updated');
  const difference = describeDifference(comparison, actual, expected, options);
  return fail(mismatchMessage(baseline, difference), comparison.diff);
}
