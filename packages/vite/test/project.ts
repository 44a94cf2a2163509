import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { linkPackage, scratchFolder } from '@ringshot/testkit';

const HERE = join(import.meta.dirname, '..');

export const FONT = fs.readFileSync(join(HERE, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));

/** Draws a red frame for ever, and takes a shot of the very first. */
const GAME = `import { createScreenshots } from 'ringshot';
export function play(canvas) {
  const context = canvas.getContext('2d');
  const shots = createScreenshots(context);
  const first = shots.capture('start', 'first');
  requestAnimationFrame(function draw() {
    context.fillStyle = '#f00';
    context.fillRect(0, 0, canvas.width, canvas.height);
    shots.endFrame();
    requestAnimationFrame(draw);
  });
  globalThis.shots = shots;
  return first.then(({ shot, error }) =>
    ({ error: error?.message, path: shot?.path, format: shot?.format, bytes: shot?.bytes }));
}`;

export const ON_PAGE = `import { play } from './game.js';
globalThis.first = play(document.querySelector('canvas'));`;

export const IN_WORKER = `const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
globalThis.first = new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); });`;

/** Copies a package of ours as an install would, so that Vite pre-bundles it, and links others. */
function install(root: string, name: string, from: string, folder = name) {
  const source = fs.realpathSync(join(from, 'node_modules', folder));
  const target = join(root, 'node_modules', name);
  if (fs.existsSync(target)) return;
  if (!name.includes('ringshot')) return linkPackage(root, name, source);
  const { files, dependencies = {} } = JSON.parse(
    fs.readFileSync(join(source, 'package.json'), 'utf8'),
  );
  for (const part of ['package.json', ...files]) {
    fs.cpSync(join(source, part), join(target, part), { recursive: true });
  }
  for (const dependency of Object.keys(dependencies)) install(root, dependency, source);
}

/** A new Vite project outside the checkout. `vite` names the version's package. */
export function createProject(
  files: object = {},
  { vite = 'vite', linked = false, clips = false } = {},
) {
  const root = scratchFolder();
  const draft = join(scratchFolder(), 'draft');
  // Moved into place, or Vite could see the file while it is still empty.
  const write = (name: string, content: string | Uint8Array) => {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(draft, content);
    fs.renameSync(draft, join(root, name));
  };
  const all = {
    'package.json': '{ "type": "module" }',
    'vite.config.js': viteConfig(),
    'index.html':
      '<link rel="icon" href="data:,"><canvas></canvas><script type="module" src="/main.js"></script>',
    'main.js': ON_PAGE,
    'game.js': GAME,
    'worker.js':
      "import { play } from './game.js';\nplay(new OffscreenCanvas(300, 150)).then(postMessage);",
    ...files,
  };
  for (const [name, content] of Object.entries(all)) write(name, content);
  install(root, 'vite', HERE, vite);
  linkPackage(root, '@ringshot/vite', HERE);
  if (linked) linkPackage(root, 'ringshot', join(HERE, '../ringshot'));
  else install(root, 'ringshot', HERE);
  if (clips) install(root, '@ringshot/clips', HERE);
  const filesIn = (folder: string) =>
    fs.existsSync(join(root, folder))
      ? fs
          .readdirSync(join(root, folder), { recursive: true })
          .map(String)
          .filter((path) => /(^|\/)[^./][^/]*\.\w+$/.test(path))
      : [];
  return { root, write, filesIn };
}

export function viteConfig(rest = '', plugins = 'ringshot()') {
  return `import ringshot from '@ringshot/vite';\nexport default { plugins: [${plugins}], ${rest} };`;
}
