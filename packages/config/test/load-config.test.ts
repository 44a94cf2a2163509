import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadConfig } from '@ringshot/config/node';
import { scratchFolder } from '@ringshot/testkit';
import { expect, test } from 'vitest';
import { SAMPLE } from './sample';

function folderWith(files) {
  const root = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

test('paths are relative to the file, however it is named', async () => {
  const cwd = folderWith({ 'my game/a.toml': Buffer.from(`\ufeff${SAMPLE}`, 'utf16le') });
  const file = join(cwd, 'my game/a.toml');
  for (const path of ['my game/a.toml', file, pathToFileURL(file), pathToFileURL(file).href]) {
    expect(await loadConfig(path, { cwd })).toMatchObject({
      file,
      config: {
        outputDir: join(cwd, 'my game/shots/debug'),
        burnIn: { fontPath: join(cwd, 'my game/fonts/mono.ttf') },
      },
    });
  }
});

test.each([
  ['a package', { 'package.json': '{}' }, true],
  ['a repository', { '.git/HEAD': '', 'game/package.json': '{}' }, true],
  ['a workspace', { 'package.json': '{"workspaces":[]}', 'game/package.json': '{}' }, true],
  ['a folder above the package', { 'game/package.json': '{}' }, false],
  ['a folder above the repository', { 'package.json': '{}', 'game/.git/HEAD': '' }, false],
  ['a folder above a loose script', {}, false],
])('a file in the root of %s', async (_, files, found) => {
  const root = folderWith({ ...files, 'screenshots.toml': '', 'game/src/main.js': '' });
  const cwd = join(root, 'game/src');
  const { config, file } = await loadConfig(undefined, { cwd });
  expect(file).toBe(found ? join(root, 'screenshots.toml') : undefined);
  expect(config.outputDir).toBe(join(found ? root : cwd, '.screenshots'));
});

test('an error names the file and carries absolute paths', async () => {
  const cwd = folderWith({ 'screenshots.toml': 'output_dir = "out"\nformat = 3' });
  await expect(loadConfig(undefined, { cwd })).rejects.toMatchObject({
    message: expect.stringContaining(`${join(cwd, 'screenshots.toml')}:2: format`),
    config: { outputDir: join(cwd, 'out') },
  });
});

test('a file that cannot be read is an error, not the defaults', async () => {
  const cwd = folderWith({ 'folder/a': '', 'huge.toml': '' });
  truncateSync(join(cwd, 'huge.toml'), 2 ** 32);
  symlinkSync('nowhere', join(cwd, 'screenshots.toml'));
  for (const [path, message] of [
    ['typo/missing.toml', /no such file/],
    [undefined, /no such file/],
    ['folder', /is a folder/],
    ['huge.toml', /limit of 1 MiB/],
  ]) {
    await expect(loadConfig(path, { cwd })).rejects.toMatchObject({
      code: 'invalid-config',
      message: expect.stringMatching(message),
      config: { outputDir: join(cwd, '.screenshots') },
    });
  }
});

test('~ is the home folder, and a drive letter warns outside Windows', async () => {
  const cwd = folderWith({ 'a.toml': `output_dir = '~\\shots'\nburn_in.font_path = 'C:\\a.ttf'` });
  const warnings = [];
  const { config } = await loadConfig('a.toml', { cwd, onWarning: (text) => warnings.push(text) });
  expect(config.outputDir).toBe(join(homedir(), 'shots'));
  expect(warnings).toEqual(
    process.platform === 'win32' ? [] : [expect.stringContaining('Windows drive')],
  );
});
