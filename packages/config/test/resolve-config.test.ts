import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { ConfigError, resolveConfig, settingsFor } from '@ringshot/config/object';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { EXPECTED } from './sample';

test('fills in the defaults, afresh for each call', () => {
  resolveConfig().burnIn.padding = 99;
  expect(resolveConfig({ format: undefined, burnIn: { padding: undefined } })).toStrictEqual({
    outputDir: '.screenshots',
    bufferCapacity: 10,
    format: 'png',
    jpegQuality: 'high',
    autoSave: true,
    pngCompression: 'fast',
    enabled: true,
    keys: {},
    burnIn: {
      enabled: false,
      showFrame: true,
      showKey: false,
      showDescription: false,
      position: 'upper-right',
      padding: 5,
      fontSize: 18,
    },
  });
});

test('a config is a valid input, and is copied', () => {
  const config = resolveConfig(EXPECTED);
  expect(config).toStrictEqual(EXPECTED);
  expect(config.keys.combat).not.toBe(EXPECTED.keys.combat);
});

test("a key's settings lie over the global ones", () => {
  expect(settingsFor(resolveConfig(EXPECTED), 'combat')).toStrictEqual({
    bufferCapacity: 50,
    format: 'png',
    jpegQuality: 'medium',
    autoSave: false,
    pngCompression: 'small',
    maxFiles: 500,
    enabled: true,
  });
  expect(settingsFor(resolveConfig(EXPECTED), 'constructor').enabled).toBe(false);
});

test('names every wrong value, and keeps the others', () => {
  const input = {
    outputDir: 'C:\new',
    bufferCapacity: '10',
    autoSave: false,
    keys: { a: { maxFiles: 0 }, b: [] },
    burnIn: { fontSize: Object.create(null) },
  };
  expect(() => resolveConfig(input)).toThrow(
    expect.objectContaining({
      code: 'invalid-config',
      config: resolveConfig({ autoSave: false, keys: { a: {}, b: {} } }),
      message: [
        'config: outputDir must be a path with / between folders, not "C:\\u{a}ew".',
        'config: bufferCapacity must be a whole number, 1 or more, not "10".',
        'config: keys.a.maxFiles must be a whole number, 1 or more, not 0.',
        'config: keys.b must be an object, not a list.',
        'config: burnIn.fontSize must be a number above 0, not this object.',
      ].join('\n'),
    }),
  );
});

test.each([null, 'a.toml', [], 5, new Map(), Symbol()])(
  'refuses what is no object (%#)',
  (input) => {
    expect(() => resolveConfig(input)).toThrow(ConfigError);
  },
);

test('warns on the console about an unknown name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(resolveConfig({ auto_save: false }).autoSave).toBe(true);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/auto_save.*Did you mean autoSave\?/)]]);
  warn.mockRestore();
});

test('CommonJS has one error class for all entry points', () => {
  const require = createRequire(import.meta.url);
  const { parseConfig } = require('@ringshot/config');
  expect(() => parseConfig('?')).toThrow(require('@ringshot/config/object').ConfigError);
});

test('the object entry point bundles to under 1.8 kB, with no warning', async () => {
  const { outputFiles, warnings } = await build({
    stdin: { contents: 'export * from "@ringshot/config/object"', resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(1800);
});
