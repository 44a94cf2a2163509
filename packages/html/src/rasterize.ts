import type { CaptureContext } from '@zumer/snapdom';
import type { ElementLayer } from 'ringshot';

export type View = Parameters<ElementLayer['draw']>[0];

async function loadSnapdom(): Promise<typeof import('@zumer/snapdom').snapdom> {
  try {
    return (await import('@zumer/snapdom')).snapdom;
  } catch (cause) {
    throw new Error('The package @zumer/snapdom did not load. Install it.', { cause });
  }
}

function clearBackgrounds({ nodeMap }: CaptureContext, view: View): void {
  for (const [clone, original] of nodeMap as Map<HTMLElement, Element>) {
    if (!view.omitsBackground(original)) continue;
    clone.style.setProperty('background', 'none', 'important');
    clone.style.setProperty('box-shadow', 'none', 'important');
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
  if (!element.isConnected || element.checkVisibility?.() === false)
    return Object.assign(document.createElement('canvas'), { width: 1, height: 1 });

  const capture = await snapdom(element, {
    clip: { ...area, x: area.x + scrollX, y: area.y + scrollY },
    exclude: view.omits,
    dpr: pixelRatio,
    outerShadows: true,
    plugins: [{ name: 'ringshot', afterClone: (context) => clearBackgrounds(context, view) }],
  });
  return capture.toCanvas();
}
