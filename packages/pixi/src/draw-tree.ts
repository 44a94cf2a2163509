// PixiJS has two trees. A container takes its transform, alpha and visibility from its `parent`,
// but if it is attached to a RenderLayer, it is drawn under the masks and filters around that
// layer.
import type { Container, Matrix, RenderLayer } from 'pixi.js';

/** The bits of a container's display status. */
export const VISIBLE_AND_RENDERABLE = 0b011;
export const NOT_CULLED = 0b100;

export function isLayer(container: Container): container is RenderLayer {
  return 'renderLayerChildren' in container;
}

/** The containers that are drawn as a part of this one. */
export function drawnChildren(container: Container): Container[] {
  if (isLayer(container)) return container.renderLayerChildren;
  return container.children.filter((child) => !child.parentRenderLayer);
}

/** From a container up to `root`, as it is drawn. Empty if it is not drawn within `root`. */
export function drawPath(container: Container, root: Container): Container[] {
  const path = [container];
  for (let at: Container | null = container; at !== root; path.push(at)) {
    at = at.parentRenderLayer ?? at.parent;
    if (!at || path.includes(at)) return [];
  }
  return path;
}

/**
 * An entity's descendants in both trees, and itself. `enter` can leave out those of a container.
 */
export function membersOf(
  entity: Container,
  enter: (container: Container) => boolean = () => true,
): Set<Container> {
  const members = new Set([entity]);
  for (const member of members) {
    if (!enter(member)) continue;
    const children = isLayer(member) ? member.renderLayerChildren : member.children;
    for (const child of children) members.add(child);
  }
  return members;
}

/**
 * Where the last render put a container, which it drew within `above`, the rest of a draw path.
 * `worldTransform` says otherwise for a mask with no parent, and within a texture cache that moved.
 */
export function drawnTransform(container: Container, above: Container[]): Matrix {
  if (above.length === 0) return container.renderGroup.worldTransform;
  const transform = container.relativeGroupTransform.clone();
  for (const [index, { renderGroup, relativeGroupTransform }] of above.entries()) {
    if (!renderGroup) continue;
    const isRoot = index === above.length - 1;
    transform.prepend(isRoot ? renderGroup.worldTransform : relativeGroupTransform);
  }
  return transform;
}
