import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../src/workspace';
import { writeFiles } from './projects';

export const USERS = {
  'a bundler and the DOM': {
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: ['es2022', 'dom'],
  },
  'Node and no DOM': { module: 'node16', lib: ['es2022'], types: ['node'] },
};

function describeError({ file, start, messageText }) {
  const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
  return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}

/** Compiles `files` in a project with `skipLibCheck` off, looking at their code and at ours. */
export function typeCheck(project, files, settings) {
  writeFiles(project, files);
  const typeRoots = [join(root, 'node_modules/@types')];
  const json = { strict: true, target: 'es2022', types: [], typeRoots, ...settings };
  const { options } = ts.convertCompilerOptionsFromJson(json, project);
  const paths = Object.keys(files).map((name) => join(project, name));
  const program = ts.createProgram(paths, options);
  const loaded = program.getSourceFiles();
  const isOurs = ({ fileName }) =>
    paths.includes(fileName) || /node_modules\/(ringshot|@ringshot)\//.test(fileName);
  const errors = loaded.filter(isOurs).flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  return { errors: errors.map(describeError), loaded: loaded.map(({ fileName }) => fileName) };
}

export function importingAll(entries) {
  return entries.map((entry, index) => `export * as m${index} from '${entry}';`).join('\n');
}

/** Right use compiles, and wrong use does not, as it would if the types had become `any`. */
export const TYPED_USE = `import { createScreenshots } from 'ringshot';
  const shots = createScreenshots(() => ({ width: 1, height: 1, data: new Uint8Array(4) }));
  export const frame: Promise<number | undefined> = shots.capture().then(({ shot }) => shot?.frame);
  // @ts-expect-error
  createScreenshots(42);
  // @ts-expect-error
  createScreenshots(() => ({ width: 1, height: 1, data: new Uint8Array(4) }), { sink: 42 });`;
