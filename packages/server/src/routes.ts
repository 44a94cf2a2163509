import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Config } from '@ringshot/config';
import { mediaType } from '@ringshot/file-header/media-type';
import { SNAP_OPTIONS } from '@ringshot/snap';
import { Catalog } from './catalog/catalog';
import { readDetails } from './catalog/read-details';
import { withShotFile } from './catalog/shot-files';
import { GALLERY_FILES, GALLERY_POLICY } from './gallery-page';
import { readJson } from './http/read-body';
import { send } from './http/respond';
import { sendFile } from './http/send-file';
import { settingsForGame } from './settings-for-game';
import { askForEntities, askForSnap } from './snap/requests';
import { type SnapQueue, textsIn } from './snap/snap-queue';
import { receiver } from './upload/receiver';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  /** What the route's `*` stands for, decoded. */
  rest: string;
}

export interface Route {
  method: 'GET' | 'POST';
  /** Under the mount path. A final `*` matches the rest. */
  path: string;
  /** Open to pages of the allowed origins. */
  forGames?: true;
  /** Open to links from anywhere. */
  isPage?: true;
  /** Gives the JSON to send, or nothing if it has answered by itself. */
  handle(exchange: Exchange): unknown;
}

function galleryRoutes(outputDir: string): Route[] {
  const catalog = new Catalog(outputDir);
  return [
    ...[...GALLERY_FILES].map(
      ([path, { type, body }]): Route => ({
        method: 'GET',
        path,
        isPage: path === '' || undefined,
        handle: ({ response }) =>
          send(response.setHeader('content-security-policy', GALLERY_POLICY), type, body),
      }),
    ),
    {
      method: 'GET',
      path: 'api/shots',
      handle: ({ query }) => catalog.list(query.get('since') ?? '', query.has('parts')),
    },
    { method: 'GET', path: 'api/shots/*', handle: ({ rest }) => readDetails(outputDir, rest) },
    {
      method: 'GET',
      path: 'files/*',
      handle: ({ request, response, rest }) =>
        withShotFile(outputDir, rest, (file, format) =>
          sendFile(request, response, file, mediaType(format)),
        ),
    },
  ];
}

/** The whole HTTP protocol. The first route that matches is taken. */
export function createRoutes(config: Config, snaps: SnapQueue, id: string, root: string): Route[] {
  const receive = receiver(config);
  return [
    ...galleryRoutes(config.outputDir),
    {
      method: 'GET',
      path: 'api/status',
      handle: () => ({
        id,
        gameSeenAt: snaps.gameSeenAt,
        snapOptions: SNAP_OPTIONS,
        knowsMarks: true,
      }),
    },
    {
      method: 'POST',
      path: 'api/settings',
      forGames: true,
      handle: () => settingsForGame(config, root),
    },
    {
      method: 'POST',
      path: 'api/shots',
      forGames: true,
      handle: async ({ request }) => ({ path: await receive(request) }),
    },
    {
      method: 'POST',
      path: 'api/snaps',
      handle: async ({ request, response }) =>
        askForSnap(snaps, config.outputDir, await readJson(request), response),
    },
    {
      method: 'POST',
      path: 'api/entities',
      handle: async ({ request, response }) =>
        askForEntities(snaps, await readJson(request), response),
    },
    {
      method: 'POST',
      path: 'api/snaps/next',
      forGames: true,
      async handle({ request }) {
        const { hidden, first, options, working } = await readJson(request);
        return snaps.pickUp({
          isHidden: !!hidden,
          hasJustStarted: !!first,
          options: textsIn(options),
          working: textsIn(working),
          mark: /\bringshot\/[\da-f-]{36}$/.exec(request.headers['user-agent'] ?? '')?.[0],
        });
      },
    },
    {
      method: 'POST',
      path: 'api/snaps/*',
      forGames: true,
      async handle({ request, rest }) {
        snaps.answer(rest, await readJson(request));
        return {};
      },
    },
  ];
}
