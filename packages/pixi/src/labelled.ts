import type { Container } from 'pixi.js';

/** A container and its descendants, with their labels. */
export function* labelled(container: Container): Generator<[string, Container]> {
  if (container.destroyed) return;
  if (container.label) yield [container.label, container];
  for (const child of container.children) yield* labelled(child);
}
