import type { Plugin } from 'vite';
import { HOST_URL } from './host-module';

const IMPORTS_RINGSHOT = /\b(?:from|import)\s*\(?\s*["'`]ringshot(?:\/[\w-]+)?["'`]/;
const MODULE_WORKER = /[?&]worker_file&type=module\b/;
const NOT_CODE = /[?&](?:raw|url)\b|\.(?:html|css|json)$/;

/**
 * Has each module worker, and each module that imports ringshot, import the host module first.
 * That reaches the places that have no HTML of Vite's. ringshot's own code is left alone, because
 * once it is pre-bundled no plugin sees it.
 */
export function importHost(): Plugin {
  let isDev = false;
  return {
    name: 'ringshot:import-host',
    // After the compilers of TypeScript and of component files.
    enforce: 'post',
    configResolved({ command }) {
      isDev = command === 'serve';
    },
    transform(code, id, options) {
      // In Node, ringshot reads the file by itself.
      if (options?.ssr || NOT_CODE.test(id)) return null;
      if (!IMPORTS_RINGSHOT.test(code) && !(isDev && MODULE_WORKER.test(id))) return null;
      // No line moves, so the source map stays good.
      return { code: code.replace(/^(#!.*\n)?/, `$1import "${HOST_URL}";`), map: null };
    },
  };
}
