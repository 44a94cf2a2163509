import type { Source } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import type { ScreenshotOptions } from './api/options';
import type { Shots } from './api/shots';
import { isEnabled } from './config';
import type { Darkroom } from './darkroom/darkroom';
import { closedError, disabledError, explain } from './errors';
import { prepare } from './prepare';
import { createRequests } from './requests/create-requests';
import { createShotPath } from './shot-path';
import type { Stations } from './stations';
import { createTiming } from './timing';
import { captureError } from './triggers/capture-errors';
import { parseHotkey } from './triggers/hotkey';
import { type OnUncaught, relayUncaught } from './triggers/uncaught';

const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** Joins the parts of one set-up, and takes them down again. */
export function assemble<Entity, CameraChoice>(
  source: Source | Adapter<Entity, CameraChoice>,
  options: ScreenshotOptions = {},
  openDarkroom: (stations: Stations) => Promise<Darkroom>,
  onUncaught: OnUncaught,
): Shots<Entity, CameraChoice> {
  const listenForHotkey = options?.hotkey === undefined ? undefined : parseHotkey(options.hotkey);
  const stations = prepare(source as Adapter, options);
  const { adapter, reader, queue, ledger, events } = stations;
  const switchedOff = (): boolean => !!stations.config && !isEnabled(stations.config);

  let darkroom: Darkroom | undefined;
  let closing: Promise<void> | undefined;
  const opening = (switchedOff() ? Promise.reject(disabledError()) : openDarkroom(stations)).catch(
    (error) => {
      throw explain(error, 'load-failed');
    },
  );
  const timing = createTiming(stations, createShotPath(stations, opening));
  const { clock } = timing;
  const { request, ...requests } = createRequests(stations, timing, opening);
  // Once the game ends its frames itself, the adapter's word would count each of them twice.
  let gameEndsFrames = false;
  const syncUncaught = relayUncaught(events, onUncaught);
  const undo = [
    adapter.onFrameEnd?.(() => {
      if (!gameEndsFrames) clock.endFrame();
    }),
    listenForHotkey?.(() => requests.capture('hotkey')),
    reader.close,
    adapter.close,
  ];

  const opened = opening.then(
    (room) => {
      darkroom = room;
      if (switchedOff()) timing.end(disabledError());
      else if (!closing) room.start(shots);
    },
    (error) => {
      timing.end(error);
      if (!switchedOff()) events.report(error);
    },
  );

  async function close(): Promise<void> {
    // What the listeners still store is flushed with the rest.
    await Promise.all(events.emit('close', undefined));
    ledger.closed = true;
    events.listeners.uncaught.clear();
    syncUncaught();
    for (const action of undo) events.guard('Closing the adapter', () => action?.());
    await Promise.all([ledger.flush(), opened]);
    await darkroom?.close();
  }

  const shots: Shots<Entity, CameraChoice> = {
    ...requests,
    endFrame() {
      gameEndsFrames = true;
      clock.endFrame();
    },
    list: (key) => darkroom?.shelf.rings.list(key) ?? [],
    latest: (key) => shots.list(key).at(-1),
    clear: (key) => darkroom?.shelf.rings.clear(key),
    save: (key) => ledger.flush().then(() => darkroom?.save(key) ?? []),
    flush: () => ledger.flush(),
    close() {
      // Set before any listener runs, since one may call close() again.
      closing ??= Promise.resolve().then(close);
      timing.end(closedError());
      return closing;
    },
    [ASYNC_DISPOSE]: () => shots.close(),
    ready: opening
      .then(
        (room) => room.problem,
        (error) => !switchedOff() && error,
      )
      .then((problem) => {
        if (problem) throw problem;
      }),
    on(name, listener) {
      const off = events.on(name, listener);
      if (!closing) syncUncaught();
      if (name === 'frame') timing.wake();
      return () => {
        off();
        syncUncaught();
      };
    },
    stats() {
      const { requested, succeeded, failed } = ledger.counts;
      const waiting = [...queue.waiting.keys()].filter(({ attempt }) => !attempt).length;
      const shelf = darkroom?.shelf;
      return {
        ...ledger.counts,
        waiting,
        underWay: requested - succeeded - failed - waiting,
        queueBytes: queue.bytes,
        ringShots: shelf?.rings.size ?? 0,
        ringBytes: shelf?.rings.weight ?? 0,
        unsaved: shelf?.unsaved().length ?? 0,
      };
    },
  };

  // The same problem goes to the 'error' event, so nobody has to await this.
  shots.ready.catch(() => {});
  if (options.captureErrors) {
    shots.on(
      'uncaught',
      captureError((label) => request(() => ({ label, ifEmpty: 'keep' })), timing.serveNow),
    );
  }
  clock.wake();
  return shots;
}
