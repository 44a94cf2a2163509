import type { Container, Renderer } from 'pixi.js';
import { type Box, boxOf, isEmpty, NOTHING, union } from './box';
import { contentBoxes, hasContent } from './content-boxes';
import { drawnTransform, drawPath, isLayer, membersOf, VISIBLE_AND_RENDERABLE } from './draw-tree';
import { Effects } from './effects';

/** Reads what the last render worked out, since the game may have changed `visible` since. */
function isHidden(container: Container): boolean {
  // A layer draws what is attached to it, whatever its own state.
  if (isLayer(container)) return false;
  // What a culler took out still counts: it lies off the screen, where an isolated shot shows it.
  if (container.culled && !container.cullable) return true;
  const isMask = !container.includeInBuild || !container.measurable;
  return isMask || (~container.globalDisplayStatus & VISIBLE_AND_RENDERABLE) !== 0;
}

function shows(path: Container[]): boolean {
  const root = path.at(-1);
  if (!root || root.renderGroup.worldAlpha === 0) return false;
  // `groupAlpha` holds the alpha of the ancestors as far as the next render group.
  const isClear = (at: Container, index: number): boolean =>
    (index === 0 || !!at.renderGroup) && at.groupAlpha === 0;
  return !path.slice(0, -1).some((at, index) => isHidden(at) || isClear(at, index));
}

function sideOf(box: Box, screen: Box): string {
  if (box.maxX <= screen.minX) return 'left';
  if (box.minX >= screen.maxX) return 'right';
  if (box.maxY <= screen.minY) return 'above';
  return box.minY >= screen.maxY ? 'below' : 'on';
}

/**
 * The screen area of a container and its descendants as the last render of `root` left them. Parts
 * that lie off the screen get a box for each side, so that they do not widen the crop.
 */
export function drawnBoxes(entity: Container, root: Container, renderer: Renderer): Box[] {
  const screen = boxOf(renderer.screen);
  const effects = new Effects(renderer);
  const sides = new Map<string, Box>();
  for (const member of membersOf(entity, (container) => !container.boundsArea)) {
    const path = hasContent(member) ? drawPath(member, root) : [];
    if (!shows(path)) continue;
    const content = contentBoxes(member, drawnTransform(member, path.slice(1)));
    for (const box of effects.apply(content, path)) {
      if (isEmpty(box)) continue;
      const side = sideOf(box, screen);
      sides.set(side, union(sides.get(side) ?? NOTHING, box));
    }
  }
  return [...sides.values()];
}
