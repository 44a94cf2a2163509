import type { CaptureContext } from '@zumer/snapdom';
import type { ElementLayer } from 'ringshot';
import { type Clones, editClone } from './edit-clone';

export type View = Parameters<ElementLayer['draw']>[0];

/** As `contains`, but into shadow roots too. */
function holds(outer: Node, inner: Node): boolean {
  const { host } = inner.getRootNode() as ShadowRoot;
  return outer.contains(inner) || (host instanceof Element && holds(outer, host));
}

async function loadSnapdom(): Promise<typeof import('@zumer/snapdom').snapdom> {
  try {
    return (await import('@zumer/snapdom')).snapdom;
  } catch (cause) {
    throw new Error('The package @zumer/snapdom did not load. Install it.', { cause });
  }
}

/** Draws what `element` shows within `view.area`, once `turn` has come. Calls `onBegin` then. */
export async function rasterize(
  element: Element,
  view: View,
  turn: Promise<unknown>,
  onBegin: () => void,
): Promise<HTMLCanvasElement> {
  // A timer, so that the frame is on screen before the page is held up.
  const painted = new Promise((resolve) => setTimeout(resolve));
  const [snapdom] = await Promise.all([loadSnapdom(), turn, painted]);
  onBegin();
  const { area, pixelRatio } = view;

  const paints = (part: Element): boolean => holds(element, part) && !view.omitsBackground(part);
  const beforeRender = ({ clone, nodeMap }: CaptureContext): void =>
    editClone(clone as HTMLElement, nodeMap as Clones, paints);
  // From the root, so that the elements around it move, scale, fade and cut it as they do on screen.
  const capture = await snapdom(document.documentElement, {
    clip: { ...area, x: area.x + scrollX, y: area.y + scrollY },
    exclude: (part) => !holds(part, element) && (!holds(element, part) || view.omits(part)),
    dpr: pixelRatio,
    // Its own cache misses the changes that animations make.
    invalidate: true,
    plugins: [{ name: 'ringshot', beforeRender }],
  });
  return capture.toCanvas();
}
