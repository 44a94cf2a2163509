import { type TransferListItem, Worker } from 'node:worker_threads';
import type { Launch } from './protocol';

// Not written into `new URL()`: bundlers would copy the file, without what it imports.
const WORKER_FILE = './ringshot-worker.js';
const WEB_SCOPE = "const self = require('node:worker_threads').parentPort;";

function launch(getEntry: () => URL | Promise<string>): Launch {
  return async (onReply, onCrash) => {
    const entry = await getEntry();
    // The game's own flags, such as --input-type or a loader, can stop a worker from starting.
    const worker = new Worker(entry, { eval: typeof entry === 'string', execArgv: [] });
    worker.on('message', onReply);
    worker.on('error', (error) => onCrash(error.message));
    worker.on('exit', (code) => onCrash(`it exited with code ${code}`));
    return {
      post: (call, transfer) => worker.postMessage(call, transfer as TransferListItem[]),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      stop: () => worker.terminate(),
    };
  };
}

/**
 * The worker file beside `moduleUrl`, which can use optional packages such as sharp. In a bundled
 * game that file is missing, and the browser's scripts run instead.
 */
export function nodeWorkers(moduleUrl: string, loadScripts: () => Promise<string[]>): Launch[] {
  return [
    launch(() => new URL(WORKER_FILE, moduleUrl)),
    launch(async () => WEB_SCOPE + (await loadScripts()).join('')),
  ];
}
