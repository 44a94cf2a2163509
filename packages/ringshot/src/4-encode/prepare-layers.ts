import { wordsOf } from '@ringshot/pixels';
import type { Pixels } from '@ringshot/readback';
import { looksUndrawn, toPremultiplied } from '@ringshot/readback/pixels';
import { discard } from '../3-copy/discard';
import type { CopyJob, LayerJob, Look } from './messages';
import { resample } from './resample';

/** A layer on the pixels of a copy. */
export interface PreparedLayer {
  pixels: Pixels;
  look: Look;
}

/** A layer's own pixels, and what they became in the place that `where` spells out. */
interface Kept {
  id: number | undefined;
  own: Pixels;
  where: string;
  prepared: PreparedLayer;
}

function areEqual(one: Pixels, other: Pixels): boolean {
  if (one === other) return true;
  if (one.width !== other.width || one.height !== other.height) return false;
  const [these, those] = [wordsOf(one.data), wordsOf(other.data)];
  for (let at = 0; at < these.length; at++) if (these[at] !== those[at]) return false;
  return true;
}

function prepare(job: LayerJob, size: CopyJob['raw'], last: Kept | undefined): Kept {
  const { id, raw, placement } = job;
  const isKnown = id !== undefined && id === last?.id;
  if (isKnown) discard(raw);
  const own = isKnown ? last.own : toPremultiplied(raw);
  const where = JSON.stringify([placement, size.width, size.height]);
  if (where === last?.where && areEqual(own, last.own)) return { ...last, id };
  const prepared = { pixels: resample(own, placement, size), look: looksUndrawn(own, raw) };
  return { id, own, where, prepared };
}

/** Resampling costs far more than blending, so it is done again only for a layer that has changed. */
export function layerPreparer(): (job: CopyJob) => PreparedLayer[] {
  const kept: Kept[] = [];
  return ({ layers, raw }) =>
    layers.map((layer, at) => {
      kept[at] = prepare(layer, raw, kept[at]);
      return kept[at].prepared;
    });
}
