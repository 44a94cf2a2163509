import { realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { Failure } from '../failure';
import { isLoopback } from '../http/loopback';
import { type Registration, registeredServers } from '../snap/registry';
import { type Address, callServer } from './call-server';

const STATUS_TIMEOUT = 5000;

/** A game asks every second; one that has been silent for this long is gone or hidden. */
const GAME_IS_GONE_AFTER = 5000;

/** The steps from a folder down to one inside it; -1 if it is not inside. */
function depth(outer: string, inner: string): number {
  const path = relative(outer, inner);
  const steps = path.split(sep).filter(Boolean);
  return steps[0] === '..' || isAbsolute(path) ? -1 : steps.length;
}

/** How far a server's project is from the working directory, above or below; -1 if beside it. */
function distance({ root }: Registration): number {
  try {
    const [project, here] = [realpathSync(root), realpathSync('.')];
    return Math.max(depth(project, here), depth(here, project));
  } catch {
    return -1;
  }
}

/** The running server of the project around or under the working directory. */
export async function findServer(): Promise<Address> {
  const answers = registeredServers()
    .filter((server) => distance(server) >= 0)
    .map(async (server) => {
      const trustsCertificate = isLoopback(new URL(server.url).hostname);
      const address = { url: server.url, token: server.token, trustsCertificate };
      const status = await callServer(address, 'status', STATUS_TIMEOUT).catch(() => undefined);
      if (status?.id !== server.id) return [];
      const hasGame = Date.now() - Number(status.gameSeenAt) < GAME_IS_GONE_AFTER;
      return [{ address, hasGame, distance: distance(server) }];
    });
  const running = (await Promise.all(answers)).flat();
  const withGame = running.filter(({ hasGame }) => hasGame);
  const candidates = withGame.length > 0 ? withGame : running;
  const nearest = Math.min(...candidates.map((server) => server.distance));
  const best = candidates.filter((server) => server.distance === nearest);
  if (best[0] && (best.length === 1 || withGame.length === 0)) return best[0].address;

  if (best.length > 1) {
    const urls = best.map(({ address }) => address.url).join(' and ');
    throw new Failure('no-server', `Games are running at ${urls}. Choose one with --url.`);
  }
  throw new Failure(
    'no-server',
    'No server is running for this project. Start Vite with the ringshot plugin or "ringshot serve", or give --url.',
  );
}
