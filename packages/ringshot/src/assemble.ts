import { createReader, type Source } from '@ringshot/readback';
import type { Sink } from '@ringshot/storage';
import type { Adapter } from './api/adapter';
import type { ScreenshotOptions } from './api/options';
import type { CaptureResult } from './api/results';
import type { Shots } from './api/shots';
import { bindGame } from './bind-game';
import { checkOptions } from './check-options';
import { closedError, disabledError } from './errors';
import { Emitter } from './events';
import { Ledger } from './ledger';
import type { Host, Platform } from './platform/platform';
import { createRequests } from './requests/create-requests';
import { Queue } from './requests/queue';
import { isEnabled, setUp } from './set-up';
import { createShelf } from './shelf';
import { createShotPath } from './shot-path';
import { createTiming } from './timing';
import { captureError } from './triggers/capture-errors';
import { parseHotkey } from './triggers/hotkey';
import { distinctErrors } from './triggers/uncaught';

const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** Builds the parts of one set-up, joins them, and takes them down again. */
export function assemble<Entity, CameraChoice>(
  platform: Platform,
  source: Source | Adapter<Entity, CameraChoice>,
  options: ScreenshotOptions = {},
): Shots<Entity, CameraChoice> {
  const limits = checkOptions(options);
  const listenForHotkey = options.hotkey === undefined ? undefined : parseHotkey(options.hotkey);
  const adapter = bindGame(source as Adapter, options);
  const host: Host = Reflect.get(globalThis, Symbol.for('ringshot.host')) ?? {};
  const events = new Emitter();
  const start = setUp(platform, options.config, host, events);
  const reader = createReader(adapter.source);
  // Everything that throws for a wrong argument is above, and has started nothing.

  const setup = start();
  const { loaded } = setup;
  let sink: Promise<Sink> | undefined;
  const getSink = (): Promise<Sink> => {
    sink ??= loaded.then(({ config }) => options.sink ?? platform.defaultSink(config, host));
    return sink;
  };
  const queue = new Queue(limits);
  const ledger = new Ledger(events);
  const shelf = createShelf(setup, getSink, limits, events);
  const stations = { adapter, queue, reader, loaded, shelf, ledger };
  const timing = createTiming(stations, events, createShotPath(stations));
  const { clock } = timing;
  const { request, ...requests } = createRequests(stations, timing, setup);
  const endFrame = (): void => clock.endFrame();

  let stopUncaught: (() => void) | undefined;
  let closing: Promise<void> | undefined;
  const undo = [
    adapter.onFrameEnd?.(endFrame),
    listenForHotkey?.(() => requests.capture('hotkey')),
  ];

  function watchUncaught(): void {
    if (events.listeners.uncaught.size && !closing) {
      stopUncaught ??= platform.onUncaught(
        distinctErrors((error) => Promise.all(events.emit('uncaught', error))),
      );
    } else {
      stopUncaught?.();
      stopUncaught = undefined;
    }
  }

  const closeSink = (): Promise<void> =>
    events.guard("The sink's close()", async () => (await sink)?.close?.());

  async function close(): Promise<void> {
    clock.stop();
    queue.close(closedError());
    // What the listeners still store is flushed with the rest.
    await Promise.all(events.emit('close', undefined));
    ledger.closed = true;
    watchUncaught();
    for (const action of undo) events.guard('The adapter', () => action?.());
    await ledger.flush();
    await setup.problem;
    events.guard('The source', reader.close);
    events.guard('The adapter', () => adapter.close?.());
    await Promise.all([(await loaded).worker.close(), closeSink()]);
  }

  const shots: Shots<Entity, CameraChoice> = {
    ...requests,
    endFrame,
    list: (key) => shelf.rings.list(key),
    latest: (key) => shelf.rings.list(key).at(-1),
    clear: (key) => shelf.rings.clear(key),
    async save(key) {
      await ledger.flush();
      const unsaved = shelf.unsaved(key);
      const results = await ledger.track(Promise.all(unsaved.map(shelf.save)));
      for (const result of results) if (!result.ok) events.report(result.error);
      if (ledger.closed && unsaved.length) await closeSink();
      return results;
    },
    flush: () => ledger.flush(),
    close() {
      closing ??= close();
      return closing;
    },
    [ASYNC_DISPOSE]: () => shots.close(),
    ready: setup.problem.then((problem) => problem && Promise.reject(problem)),
    on(name, listener) {
      const off = events.on(name, listener);
      watchUncaught();
      if (name === 'frame') timing.wake();
      return () => {
        off();
        watchUncaught();
      };
    },
    stats() {
      const { requested, succeeded, failed } = ledger.counts;
      const waiting = [...queue.waiting.keys()].filter(({ attempt }) => !attempt).length;
      return {
        ...ledger.counts,
        waiting,
        underWay: requested - succeeded - failed - waiting,
        queueBytes: queue.bytes,
        ringShots: shelf.rings.size,
        ringBytes: shelf.rings.weight,
        unsaved: shelf.unsaved().length,
      };
    },
  };

  // The same problem goes to the 'error' event, so nobody has to await this.
  shots.ready.catch(() => {});
  if (options.captureErrors) {
    shots.on(
      'uncaught',
      captureError(
        (label) => request<CaptureResult>(() => ({ label, ifEmpty: 'keep' })),
        timing.serveNow,
      ),
    );
  }
  clock.wake();
  loaded.then(({ config, worker }) => {
    if (!isEnabled(config)) {
      clock.stop();
      queue.close(disabledError());
    } else if (!closing) {
      worker.start();
      events.guard("The sink's open()", async () => (await getSink()).open?.(shots));
    }
  });
  return shots;
}
