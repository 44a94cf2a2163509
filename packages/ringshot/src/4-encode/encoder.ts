import { type Config, settingsFor } from '@ringshot/config/object';
import { codedError } from '@ringshot/errors';
import type { DrawWatch, RawFrame } from '@ringshot/readback';
import type { TaskWorker } from '@ringshot/worker-tasks';
import { discard } from '../3-copy/discard';
import type { LayerCopy } from '../3-copy/layers';
import type { PlacedLayer } from '../3-copy/page/place-layers';
import type { PageState } from '../3-copy/page/read-page';
import type { Copy, Crop } from '../3-copy/start-copies';
import type { Keeper } from '../5-keep/keeper';
import type { CropJob, Encoding, LayerJob, Look, ShotMetadata, Tasks } from './messages';
import { metadataOf, type Picture, toPicture, unreadPicture } from './to-picture';

const LOST = 'The context was lost. Capture again once it is restored.';
const UNDRAWN =
  'It is empty, and was not seen to be drawn in this frame. Draw it in every frame; for a 2D canvas, pass its context.';
const NOISE =
  'This browser answers reads of a canvas with noise, so the shot is not what the player saw. Allow canvas data for this site, or turn privacy.resistFingerprinting off.';

/** Hands a copy to the worker at once. Gives nothing if `judge` finds the frame undrawn. */
export type EncodeCopy = (
  copy: Copy,
  raw: RawFrame,
  page: PageState,
  judge?: DrawWatch,
) => Promise<Picture[]>;

export function encodingFor(metadata: ShotMetadata, config: Config, maxSize: number): Encoding {
  return { metadata, settings: settingsFor(config, metadata.key), burnIn: config.burnIn, maxSize };
}

/** The looks that `judge` is sure to refuse. */
function blanksOf(judge: DrawWatch | undefined): Look[] {
  return judge ? (judge.isOpaque() ? ['transparent', 'black'] : ['transparent']) : [];
}

const judgeOf = (layer: LayerCopy): DrawWatch | undefined =>
  layer.holdsPicture ? undefined : layer.draws;
const memoryOf = ({ data }: RawFrame): unknown => (ArrayBuffer.isView(data) ? data.buffer : data);

function layerWarning(
  { layer, problem, warning }: PlacedLayer,
  look: Look,
  drawn: boolean,
): string | undefined {
  const undrawn = drawn && judgeOf(layer)?.judge(look) === false && UNDRAWN;
  const reason = problem ?? (drawn && layer.reader?.isLost() ? LOST : undrawn);
  return reason ? `The shot lacks the layer ${layer.side}[${layer.index}]. ${reason}` : warning;
}

/** With no layers and no background, a shot is the canvas as the game drew it. */
function showsPage({ request }: Crop, { layers, backgrounds }: PageState): boolean {
  return layers.length > 0 || !!backgrounds.get(request)?.color;
}

/** Whether the copy, as it is, is all that its one request wants. */
function needsNoWork({ crops, rect }: Copy, page: PageState): boolean {
  const [crop] = crops;
  if (!crop?.request.mayStayUnread || crop.request.scale !== 1 || crops.length > 1) return false;
  const isWhole = crop.rect.width === rect.width && crop.rect.height === rect.height;
  return isWhole && !showsPage(crop, page) && !page.backgrounds.get(crop.request)?.warning;
}

/** The game thread's side of the worker. */
export function createEncoder(
  config: Config,
  worker: TaskWorker<Tasks>,
  offerAhead: Keeper['offerAhead'],
): EncodeCopy {
  let underWay = 0;
  /** The worker has read a copy, and found no noise. */
  let readsTruly = false;

  function cropJob(crop: Crop, copy: Copy, page: PageState): CropJob {
    const { rect, request } = crop;
    const { maxSize = Infinity, scale = maxSize / Math.max(rect.width, rect.height) } = request;
    const metadata = metadataOf(crop, copy);
    return {
      rect: { ...rect, x: rect.x - copy.rect.x, y: rect.y - copy.rect.y },
      scale,
      fades: showsPage(crop, page) ? page.effects.outerFades : [],
      background: page.backgrounds.get(request)?.color,
      encoding: metadata && encodingFor(metadata, config, maxSize),
    };
  }

  return async (copy, raw, page, judge) => {
    const { reader, crops } = copy;
    const sent = page.layers.filter(({ job }) => job);
    const layers = sent.map(
      ({ layer, job }) =>
        ({ ...job, under: layer.side === 'under', skip: blanksOf(judgeOf(layer)) }) as LayerJob,
    );
    if (!crops.length) {
      discard(raw, reader);
      for (const layer of layers) discard(layer.raw);
      return [];
    }

    const isBitmap = !ArrayBuffer.isView(raw.data);
    if (isBitmap && readsTruly && !judge && needsNoWork(copy, page))
      return [unreadPicture(crops[0] as Crop, copy, raw)];

    const jobs = crops.map((crop) => cropJob(crop, copy, page));
    const fades = page.effects.innerFades;
    // The worker waits while the sink stores a shot, which would slow a burst of them down.
    const lone = !underWay && jobs.length === 1 ? jobs[0]?.encoding : undefined;
    const job = {
      raw,
      fades,
      layers,
      crops: jobs,
      skip: blanksOf(judge),
      checkAlpha: !!page.giveHints,
      ahead: lone && offerAhead(lone.metadata),
    };
    const memory = [job, ...layers].map(({ raw }) => memoryOf(raw));
    underWay++;
    const reply = await worker.run('encodeCopy', job, memory).finally(() => underWay--);
    if (reply.spare) reader.recycle(reply.spare);
    // A bitmap's pixels are fetched only in the worker, by when a lost context may have taken them.
    if (isBitmap && reply.look && reader.isLost()) throw codedError('context-lost', LOST);

    // Noise proves nothing about a canvas, so nothing is judged by it.
    const noise = reply.noise && !!reader.canvas;
    readsTruly = !noise;
    if (!noise && judge?.judge(reply.look) === false) return [];
    if (!noise) page.giveHints?.(reply.seeThrough);
    const warnings = noise
      ? [NOISE]
      : page.layers.map((one) =>
          layerWarning(one, reply.layerLooks[sent.indexOf(one)], sent.includes(one)),
        );

    // With no spare, the copy's memory came back as the pixels of the last crop.
    const reusable = isBitmap || reply.spare ? undefined : crops.at(-1);
    return reply.crops.map((made, at) => {
      const crop = crops[at] as Crop;
      const all = [
        ...warnings,
        page.backgrounds.get(crop.request)?.warning,
        showsPage(crop, page) ? page.effects.warning : undefined,
      ];
      return toPicture(crop, copy, made, {
        warnings: all,
        // Black that has passed the judge is what the game drew.
        sourceBlank: !!reply.look && !judge,
        reusable: crop === reusable,
      });
    });
  };
}
