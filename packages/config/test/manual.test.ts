import { readFileSync } from 'node:fs';
import { parseConfig, resolveConfig } from '@ringshot/config';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/configuration.md', import.meta.url), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];

test("the manual's example is read without a warning", () => {
  expect(parseConfig(block('toml'), { onWarning: expect.unreachable }).keys).toHaveProperty(
    'combat',
  );
});

test("the manual's tables give the real defaults", () => {
  const lines = (section) =>
    [...section.matchAll(/^\| `(\w+)` +\| `(.+?)`/gm)].map(
      ([, name, value]) => `${name} = ${value}`,
    );
  const [top, burnIn] = page.split('## Burn-in');
  const settings = [...lines(top), '[burn_in]', ...lines(burnIn)];
  expect(settings).toHaveLength(15);
  expect(parseConfig(settings.join('\n'), { onWarning: expect.unreachable })).toEqual(
    resolveConfig(),
  );
});

test("the manual's messages are the real ones", () => {
  const text = 'output_dir = "C:\\new"\nformat = "gif"\nbufer_capacity = 5';
  const messages = [];
  try {
    parseConfig(text, { onWarning: (message) => messages.push(message) });
  } catch (error) {
    messages.unshift(error.message);
  }
  expect(`${messages.join('\n')}\n`).toBe(block('text'));
});
