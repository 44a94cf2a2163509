import { createReader, type Source } from '@ringshot/readback';
import { requestMethods, type Submit } from './1-request/request-methods';
import { captureError } from './1-request/triggers/capture-errors';
import { parseHotkey } from './1-request/triggers/hotkey';
import { type OnUncaught, relayUncaught } from './1-request/triggers/uncaught';
import { createTiming } from './2-frame-end/timing';
import { Budget } from './3-copy/budget';
import { createIsolator } from './3-copy/isolator';
import { openLayers } from './3-copy/layers';
import { keepMethods } from './5-keep/keep-methods';
import type { Adapter } from './api/adapter';
import type { ScreenshotOptions } from './api/options';
import type { Shots } from './api/shots';
import { closedError, disabledError, explain } from './report/errors';
import { Emitter } from './report/events';
import { Tally } from './report/tally';
import { checkOptions } from './set-up/check-options';
import { givenConfig, isEnabled } from './set-up/config';
import type { LoadOutput, Output } from './set-up/load-output';
import { toAdapter } from './set-up/to-adapter';
import { createShotPath } from './shot-path';

const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** Joins the five steps into one set-up, and takes them down again. */
export function createShots<Entity, CameraChoice>(
  source: Source | Adapter<Entity, CameraChoice>,
  options: ScreenshotOptions = {},
  loadOutput: LoadOutput,
  onUncaught: OnUncaught,
): Shots<Entity, CameraChoice> {
  // All that can throw comes first, so that nothing has been started by then.
  const limits = checkOptions(options);
  const listenForHotkey = options.hotkey === undefined ? undefined : parseHotkey(options.hotkey);
  const adapter = toAdapter(source as Adapter, options);
  const events = new Emitter();
  let config = givenConfig(options.config, (message) => events.log('warn', message));
  const reader = createReader(adapter.source);
  const layers = openLayers(options);

  const isOff = (key?: string): boolean => !!config && !isEnabled(config, key);
  const loading = (
    isOff()
      ? Promise.reject(disabledError())
      : loadOutput({ options, config, limits, events, canvas: reader.canvas })
  ).catch((error) => Promise.reject(explain(error, 'load-failed')));
  let output: Output | undefined;
  let closing: Promise<void> | undefined;
  let closed = false;

  const tally = new Tally(events);
  const budget = new Budget(limits.queueBytes);
  const onPage = !!reader.canvas && typeof ResizeObserver === 'function';
  const timing = createTiming({
    adapter,
    events,
    automatic: onPage && !adapter.onFrameEnd && !isOff(),
    frameTimeout: limits.frameTimeout,
    isLost: reader.isLost,
    layerWatches: layers.flatMap(({ draws }) => draws ?? []),
    serve: (end, requests) => serve(end, requests).map((work) => tally.track(work)),
  });
  const { queue, draws, frameNumber } = timing;
  const isolator = createIsolator(adapter);
  const serve = createShotPath(
    { adapter, reader, layers, isolator, queue, budget },
    draws,
    loading,
  );

  function checkOpen(key?: string): void {
    if (queue.refusal) throw queue.refusal;
    if (isOff(key)) throw disabledError();
  }
  const submit: Submit = (parse, quiet) =>
    tally.open((settle) => {
      checkOpen();
      const request = parse();
      checkOpen(request.label?.key);
      timing.enqueue(request, settle);
    }, quiet);

  // Once the game ends its frames itself, the adapter's word would count each of them twice.
  let gameEndsFrames = false;
  const syncUncaught = relayUncaught(events, onUncaught, reader.canvas);
  const undo = [
    adapter.onFrameEnd?.(() => gameEndsFrames || timing.endFrame()),
    listenForHotkey?.(reader.canvas, () => shots.capture('hotkey')),
    reader.close,
    isolator.close,
    ...layers.map((layer) => layer.reader?.close),
    adapter.close,
  ];

  const problem = loading.then(
    (loaded) => {
      output = loaded;
      config = loaded.config;
      if (isOff()) timing.end(disabledError());
      else if (!closing) loaded.start(shots, adapter);
      return loaded.problem;
    },
    (error) => {
      timing.end(error);
      if (isOff()) return undefined;
      events.report(error);
      return error;
    },
  );

  async function close(): Promise<void> {
    // What the listeners still store is flushed with the rest.
    await Promise.all(events.emit('close', []));
    closed = true;
    events.listeners.uncaught.clear();
    syncUncaught();
    for (const action of undo) events.guard('Closing the adapter', () => action?.());
    await Promise.all([tally.flush(), problem]);
    for (const { html } of layers) events.guard('Closing a layer', () => html?.close?.());
    await output?.close();
  }

  const shots: Shots<Entity, CameraChoice> = {
    ...requestMethods(adapter, reader, submit, checkOpen),
    ...keepMethods(
      { loading, loaded: () => output, isClosed: () => closed, frameNumber },
      tally,
      events,
    ),
    endFrame() {
      gameEndsFrames = true;
      timing.endFrame();
    },
    flush: () => tally.flush(),
    close() {
      // Set before any listener runs, since one may call close() again.
      closing ??= Promise.resolve().then(close);
      timing.end(closedError());
      return closing;
    },
    [ASYNC_DISPOSE]: () => shots.close(),
    ready: problem.then((error) => error && Promise.reject(error)),
    on(name, listener) {
      const off = events.on(name, listener);
      if (!closing) syncUncaught();
      if (name === 'frame') timing.listenersChanged(true);
      return () => {
        off();
        syncUncaught();
        timing.listenersChanged(false);
      };
    },
    stats() {
      const { requested, succeeded, failed } = tally.counts;
      const waiting = queue.uncopied().length;
      return {
        ...tally.counts,
        waiting,
        underWay: requested - succeeded - failed - waiting,
        queueBytes: budget.used,
        ringShots: output?.keeper.rings.size ?? 0,
        ringBytes: output?.keeper.rings.weight ?? 0,
        unsaved: output?.keeper.unsaved().length ?? 0,
      };
    },
  };

  // The same problem goes to the 'error' event, so nobody has to await this.
  shots.ready.catch(() => {});
  if (options.captureErrors) shots.on('uncaught', captureError(submit, timing.serveNow));
  return shots;
}
