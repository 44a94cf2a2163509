import { join, relative } from 'node:path';
import { readMetadata } from '@ringshot/encoders';
import { decodePng } from '@ringshot/testkit';
import { expect, test } from 'vitest';
import { ODD_TEXTS } from './sink-scenarios';

const redsOf = (stored) => stored.map(({ bytes }) => decodePng(bytes).data[0]).sort();
const pathsOf = (stored) => stored.map(({ path }) => path).sort();

/**
 * What every sink has to pass. `run(name)` plays a scenario on an empty sink, and gives its
 * `result`, the `stored` files, and the `dir` with which their paths start.
 */
export function sinkSuite(run) {
  test('stores exactly the bytes of a view, under the path that it returns', async () => {
    const { result, stored, dir } = await run('view');
    expect(result).toBe(join(dir, 'big_fight/2023-11-14T22-13-20-007Z_f000007_boss_defeated.png'));
    expect([pathsOf(stored), redsOf(stored)]).toEqual([[result], [7]]);
  });

  test('odd keys and descriptions get safe names, and keep their text', async () => {
    const { result, stored, dir } = await run('odd');
    const keyAt = new Map(stored.map(({ path, bytes }) => [path, readMetadata(bytes).key]));
    expect(result.map((path) => keyAt.get(path))).toEqual(ODD_TEXTS);
    for (const path of result) {
      expect(relative(dir, path)).toMatch(/^(?!con\/)[\p{L}\d_]{1,80}\/[\p{L}\d_-]{1,120}\.png$/iu);
    }
  });

  test('five equal shots are five files', async () => {
    const { result, stored } = await run('twins');
    expect(result).toEqual(pathsOf(stored));
    expect(stored).toHaveLength(5);
  });

  test('a shot saved again after an abort is stored once', async () => {
    const { result, stored } = await run('retry');
    expect(stored).toHaveLength(1);
    expect(result).toEqual(['save-failed', stored[0].path, stored[0].path]);
  });

  test('maxFiles keeps the newest of that exact key', async () => {
    expect(redsOf((await run('maxFiles')).stored)).toEqual([1, 2, 8, 9]);
  });

  test('maxFiles keeps the last of equal shots, and no path is given out twice', async () => {
    const { result, stored } = await run('maxTwins');
    expect(new Set(result).size).toBe(11);
    expect(pathsOf(stored)).toEqual(result.slice(-2));
  });

  test('a malformed shot is refused by field, and nothing is stored', async () => {
    const { result, stored } = await run('invalid');
    const fields = ['bytes', 'timestamp', 'format', 'key', 'maxFiles'];
    expect(result).toEqual(
      fields.map((name) => expect.stringMatching(`^save-failed .*${name} must`)),
    );
    expect(stored).toEqual([]);
  });

  test('works again after close()', async () => {
    expect(redsOf((await run('reopen')).stored)).toEqual([1, 2]);
  });
}
