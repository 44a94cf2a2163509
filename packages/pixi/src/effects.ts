import type { Container, Effect, Filter, FilterEffect, Renderer, StencilMask } from 'pixi.js';
import { type Box, boxOf, intersection, isEmpty, NOTHING, padded, transformed, union } from './box';
import { contentBoxes } from './content-boxes';
import { drawnTransform, isLayer, VISIBLE_AND_RENDERABLE } from './draw-tree';

/** What a mask or some filters do to the area of the things that are drawn through them. */
interface Change {
  kind: 'stencil' | 'inverse stencil' | 'texture';
  cutTo?: Box;
  padding?: number;
}

/** The area of a mask that is drawn into the stencil buffer, where its alpha does not matter. */
function stencilBox(shape: Container, above: Container[]): Box {
  if (~shape.globalDisplayStatus & VISIBLE_AND_RENDERABLE) return NOTHING;
  const own = contentBoxes(shape, drawnTransform(shape, above));
  const inner = shape.children.map((child) => stencilBox(child, [shape, ...above]));
  return [...own, ...inner].reduce(union, NOTHING);
}

/**
 * How far filters draw beyond their input. Coarser ones than the canvas smear by one of their
 * pixels.
 */
function reachOf(filters: Filter[], canvasResolution: number): number {
  const resolutions = filters.map(({ resolution }) =>
    resolution === 'inherit' ? canvasResolution : resolution,
  );
  const coarsest = Math.min(...resolutions);
  const smear = coarsest < canvasResolution ? 1 / coarsest : 0;
  return filters.reduce((sum, filter) => sum + filter.padding, smear);
}

/** PixiJS skips a sprite mask that leaves no area on the screen, and draws the container whole. */
function skipsSpriteMask(container: Container, screen: Box): boolean {
  const area = container.getFastGlobalBounds?.(true) ?? container.getBounds(true);
  return isEmpty(intersection(area, screen));
}

function changeOf(effect: Effect, path: Container[], renderer: Renderer): Change | undefined {
  const [container, ...above] = path as [Container, ...Container[]];
  if (effect.pipe === 'filter') {
    const { filters, filterArea } = effect as FilterEffect;
    const enabled = filters?.filter((filter) => filter.enabled) ?? [];
    if (enabled.length === 0) return undefined;
    const padding = reachOf(enabled, renderer.resolution);
    const area = filterArea && transformed(boxOf(filterArea), drawnTransform(container, above));
    return { kind: 'texture', padding, cutTo: area && padded(area, padding) };
  }
  const { mask } = effect as StencilMask;
  const inverse = container._maskOptions?.inverse;
  if (effect.pipe === 'stencilMask') {
    if (inverse) return { kind: 'inverse stencil' };
    return { kind: 'stencil', cutTo: stencilBox(mask, path) };
  }
  if (effect.pipe !== 'alphaMask') return undefined;
  if (skipsSpriteMask(container, boxOf(renderer.screen))) return undefined;
  if (inverse) return { kind: 'texture' };
  // A sprite is not drawn but sampled, so it masks even while it is invisible.
  const { renderMaskToTexture } = effect as { renderMaskToTexture?: boolean };
  const cutTo = renderMaskToTexture
    ? stencilBox(mask, path)
    : contentBoxes(mask, mask.worldTransform).reduce(union, NOTHING);
  return { kind: 'texture', cutTo };
}

/** Applies masks and filters to boxes. It measures each of them once, so it serves one shot. */
export class Effects {
  readonly #known = new Map<Container, Change[]>();
  readonly #renderer: Renderer;

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  /** Those of the first container of a draw path, innermost first. */
  #changesAt(container: Container, path: Container[]): Change[] {
    let changes = this.#known.get(container);
    if (!changes) {
      const effects = isLayer(container) ? [] : (container.effects ?? []);
      const rest = path.slice(path.indexOf(container));
      changes = effects.flatMap((effect) => changeOf(effect, rest, this.#renderer) ?? []).reverse();
      this.#known.set(container, changes);
    }
    return changes;
  }

  /** What is left of, or becomes of, boxes that the first container of a draw path draws. */
  apply(boxes: Box[], path: Container[]): Box[] {
    let result = boxes;
    // Within an inverse stencil, PixiJS forgets the other stencils of the same render target.
    let stencilsApply = true;
    for (const { kind, cutTo, padding } of path.flatMap((at) => this.#changesAt(at, path))) {
      if (kind !== 'stencil') stencilsApply = kind === 'texture';
      if (padding) result = result.map((box) => padded(box, padding));
      if (cutTo && stencilsApply) result = result.map((box) => intersection(box, cutTo));
    }
    return result;
  }
}
