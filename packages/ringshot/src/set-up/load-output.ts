import type { Config } from '@ringshot/config/object';
import { addState } from '@ringshot/copy-data/add-state';
import type { Reading } from '@ringshot/copy-data/state';
import { SNAP_OPTIONS } from '@ringshot/snap';
import type { Game, Sink } from '@ringshot/storage';
import { createTaskWorker } from '@ringshot/worker-tasks';
import type { Request } from '../1-request/request';
import { type DeadLoopWatch, type GameParts, watchForDeadLoop } from '../2-frame-end/dead-loop';
import type { Budget } from '../3-copy/budget';
import { pageReader } from '../3-copy/page/read-page';
import type { Copy } from '../3-copy/start-copies';
import { createEncoder } from '../4-encode/encoder';
import { loadScripts } from '../4-encode/load-scripts';
import type { Tasks } from '../4-encode/messages';
import { createKeeper, type Keeper } from '../5-keep/keeper';
import { sampleFor, standIn } from '../5-keep/stand-in';
import { type Stored, store } from '../5-keep/store';
import type { Limits, ScreenshotOptions } from '../api/options';
import type { CaptureResult, Failure, ShotError } from '../api/results';
import type { Shots } from '../api/shots';
import { explain } from '../report/errors';
import type { Emitter } from '../report/events';
import { createShotPath } from '../shot-path';
import { listEntities } from '../snap/list-entities';
import { takeSnap } from '../snap/take-snap';
import { configLocation, fromVite, isEnabled } from './config';
import type { Platform } from './platform';
import { readColors, readConfig, readFont } from './read-files';

export interface OutputOptions extends GameParts {
  options: Pick<ScreenshotOptions, 'config' | 'sink' | 'under' | 'over' | 'hotkey'>;
  budget: Budget;
  /** Present if no file has to be read. */
  config: Config | undefined;
  limits: Limits;
  events: Emitter;
  stateNow(): Reading;
}

/**
 * All that follows the start of the copy. None of it is needed within a frame, so in a browser it
 * loads apart from the game's first download, and not at all where screenshots are switched off.
 */
export interface Output {
  config: Config;
  /** Takes a copy to its requests' results. Never rejects. */
  follow(copy: Copy): Promise<unknown>;
  keeper: Keeper;
  /** Resolves to the first thing that went wrong, once the font has been tried too. */
  problem: Promise<ShotError | undefined>;
  store(options: Stored): Promise<CaptureResult>;
  /** Starts the worker and the sink ahead of the first shot, and watches for a dead loop. */
  start(shots: Shots<unknown>): void;
  /** Call for each request that begins to wait. */
  onRequest(request: Request): void;
  /** The result of a request that got no picture after an error. */
  standIn(shots: Shots<unknown>, request: Request, failure: Failure): Promise<CaptureResult>;
  /** May be called again, after a later save. */
  close(): Promise<void>;
}

export type LoadOutput = (options: OutputOptions) => Promise<Output>;

export async function loadOutput(platform: Platform, given: OutputOptions): Promise<Output> {
  const { options, timing, budget, limits, events, stateNow } = given;
  const { canvas } = given.reader;
  const onWarning = (message: string): void => events.log('warn', message);
  let firstProblem: ShotError | undefined;
  function report(error: ShotError): undefined {
    firstProblem ??= error;
    events.report(error);
  }

  // Always a wait, so that the caller can add its 'error' listener before anything is reported.
  const config = await (given.config
    ? readColors(given.config, report)
    : readConfig(platform, configLocation(options.config), { onWarning }, report));
  const needsFont = config.burnIn.enabled && isEnabled(config);
  const font = needsFont ? await readFont(platform, config.burnIn.fontPath, report) : undefined;
  const worker = createTaskWorker<Tasks>({
    launch: platform.launchWorker,
    loadScripts: () => loadScripts(config),
    loadTasks: async () => (await import('../4-encode/tasks')).createTasks(),
    onFallback: (reason) =>
      onWarning(`No worker could start (${reason}), so shots are encoded on the game's thread.`),
    first: font && { name: 'loadFont', input: font },
  });
  const fontTried = font && worker.start().catch((error) => report(explain(error, 'invalid-font')));
  const problem = Promise.resolve(fontTried).then(() => firstProblem);

  let sink: Promise<Sink> | Sink | undefined;
  let deadLoop: DeadLoopWatch | undefined;
  let closed = false;
  function getSink(): Promise<Sink> | Sink {
    sink ??= options.sink ?? platform.defaultSink(config, fromVite().server);
    return sink;
  }
  const keeper = createKeeper(config, getSink, limits, events);

  const readPage = pageReader(config, canvas, options, onWarning);
  const encodeCopy = createEncoder(config, worker, keeper.offerAhead);
  const { queue, draws } = timing;

  async function storeWithState(stored: Stored, maxSize?: number): Promise<CaptureResult> {
    const { data, warning } = addState(stored.data, stored.state);
    const result = await store({ ...stored, data }, config, canvas, worker, keeper, maxSize);
    return result.ok && warning ? { ...result, warning } : result;
  }

  return {
    config,
    follow: createShotPath({ config, queue, budget, draws, readPage, encodeCopy, keeper }),
    keeper,
    problem,
    store: storeWithState,
    onRequest(request) {
      if (request.isOfError) request.state = stateNow();
      deadLoop?.watch(request);
    },
    standIn: (shots, request, failure) =>
      standIn(shots, request, failure, (picture) =>
        storeWithState(
          { frame: timing.frameNumber(), ...picture, state: request.state ?? stateNow() },
          request.maxSize,
        ),
      ),
    start(shots) {
      const game: Game = {
        ...shots,
        snapOptions: SNAP_OPTIONS,
        snap: (request) => takeSnap(shots, given, request),
        entities: (query) => listEntities(shots, given, query),
      };
      deadLoop = watchForDeadLoop(
        given,
        async (request) => !!(request.isOfError || (await sampleFor(shots, request))),
      );
      if (!font) worker.start();
      events.guard("The sink's open()", async () => {
        const opened = await getSink();
        if (!closed) opened.open?.(game);
      });
    },
    async close() {
      closed = true;
      deadLoop?.stop();
      await problem;
      const sinkClosed = events.guard("The sink's close()", async () => (await sink)?.close?.());
      await Promise.all([worker.close(), sinkClosed]);
    },
  };
}
