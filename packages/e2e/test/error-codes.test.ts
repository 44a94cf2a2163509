import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const packages = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, packages), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const sources = readdirSync(packages)
  .filter(
    (name) =>
      existsSync(new URL(`${name}/src`, packages)) &&
      !['bench', 'release', 'testkit'].includes(name),
  )
  .flatMap((name) =>
    readdirSync(new URL(`${name}/src`, packages), { recursive: true }).map(
      (file) => `${name}/src/${file}`,
    ),
  )
  .filter((path) => path.endsWith('.ts'))
  .map(read)
  .join('\n');

test('the troubleshooting page lists the error codes of the source, and no others', () => {
  const rows = matches(read('../docs/troubleshooting.md'), /^\| (`[^|]+`) +\|/gm);
  const listed = matches(rows.join(), /`([^`]+)`/g);
  const made = matches(
    sources,
    /(?:Error|[Ff]ailure|invalid|mustBe|explain|code ?[:=])[(\s]*(?:error, )?'([a-z]+(?:-[a-z]+)+)'/g,
  );
  expect(made.length).toBeGreaterThan(listed.length);
  expect(made.filter((code) => !listed.includes(code))).toEqual([]);
  expect(listed.filter((code) => !sources.includes(`'${code}'`))).toEqual([]);
});
