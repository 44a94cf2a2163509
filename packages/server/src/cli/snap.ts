import { parseArgs } from 'node:util';
import { Failure } from '../failure';
import { printable } from '../printable';
import { callServer } from './call-server';
import { type Command, wholeNumber } from './command';
import { findServer } from './find-server';

/** Longer than the server waits for a game that has taken the request. */
const TIME_TO_ANSWER = 45_000;

export const snap: Command = {
  summary: 'Ask the running game for a shot and print its path',
  help: `Usage: ringshot snap [description] [options]

Asks the running game for a shot, and prints the saved file's path and nothing else.
Finds the project's Vite dev server or "ringshot serve" by itself.

  --key <key>             Default: snap
  --timeout <seconds>     How long to wait for a game to turn up. Default 10
  --url <address>         The gallery's address, for a server that is not found
  --token <secret>        That server's token. Default: RINGSHOT_TOKEN`,

  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        key: { type: 'string' },
        timeout: { type: 'string' },
        url: { type: 'string' },
        token: { type: 'string' },
      },
    });
    const { key, url, token = process.env.RINGSHOT_TOKEN } = values;
    const timeout = 1000 * wholeNumber('--timeout', values.timeout ?? '10', 1, 240);
    if (url !== undefined && !(/^https?:/.test(url) && URL.canParse(url))) {
      throw new Failure('invalid-option', '--url takes an address such as http://localhost:7464/.');
    }
    const address = url ? { url, token } : await findServer();
    const request = { key, description: positionals.join(' '), timeout };
    const { path } = await callServer(address, 'snaps', timeout + TIME_TO_ANSWER, request);
    if (typeof path !== 'string') {
      throw new Failure('snap-failed', 'The answer is not that of a ringshot server. Check --url.');
    }
    console.log(printable(path));
  },
};
