import type { Bounds, Container, Effect, FilterEffect } from 'pixi.js';

/** How far a filter effect lets its filters draw beyond the content. */
function paddingOf(effect: Effect): number {
  const filters = (effect as FilterEffect).filters ?? [];
  return filters.reduce((sum, filter) => sum + (filter.enabled ? filter.padding : 0), 0);
}

/** Cuts `bounds` to the container's mask and widens them for its filters, innermost first. */
function applyEffects(container: Container, bounds: Bounds): void {
  for (const effect of [...(container.effects ?? [])].reverse()) {
    if (!bounds.isEmpty()) effect.addBounds?.(bounds, false);
    if (!bounds.isEmpty()) bounds.pad(paddingOf(effect));
  }
}

function ownBounds(container: Container, empty: Bounds): Bounds {
  const bounds = empty.clone();
  // A container that serves as a mask is not measurable.
  if (!container.visible || !container.renderable || !container.measurable) return bounds;
  const content = (container as { bounds?: Bounds }).bounds;
  if (container.boundsArea) {
    bounds.addRect(container.boundsArea, container.worldTransform);
  } else {
    if (content && content.minX < content.maxX) bounds.addBounds(content, container.worldTransform);
    for (const child of container.children) {
      const inner = ownBounds(child, empty);
      if (!inner.isEmpty()) bounds.addBounds(inner);
    }
  }
  applyEffects(container, bounds);
  return bounds;
}

/**
 * The screen area of a container and its descendants as the last render left them; empty if nothing
 * shows. Unlike `getBounds`, it covers what filters add and leaves out what is not renderable.
 */
export function drawnBounds(container: Container): Bounds {
  // The class is not imported, because loading PixiJS throws on a server that has no `navigator`.
  const bounds = ownBounds(container, container.getBounds(true).clear());
  for (let above = container.parent; above; above = above.parent) applyEffects(above, bounds);
  return bounds;
}
