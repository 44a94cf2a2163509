import type { Container } from 'pixi.js';

/** A container and its descendants, with their labels. Hidden ones are left out. */
export function* labelled(container: Container): Generator<[string, Container]> {
  const { destroyed, visible, renderable, alpha } = container;
  if (destroyed || !visible || !renderable || alpha <= 0) return;
  if (container.label) yield [container.label, container];
  for (const child of container.children) yield* labelled(child);
}
