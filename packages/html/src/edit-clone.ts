/** From each element of the rasteriser's copy of the page to its original. */
export type Clones = Map<HTMLElement, Element>;

const UNPAINTED = { background: 'none', 'box-shadow': 'none', 'border-color': 'transparent' };
const BACKGROUND = ['color', 'image', 'position', 'size', 'repeat', 'blend-mode'];

function unpaint(clone: HTMLElement): void {
  for (const [name, value] of Object.entries(UNPAINTED))
    clone.style?.setProperty(name, value, 'important');
}

function hasBackground(element: Element): boolean {
  const { backgroundImage, backgroundColor } = getComputedStyle(element);
  return backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
}

/**
 * A browser spreads the background of `html`, or else of `body`, over the whole window, and sizes it
 * by the root. In a copy it would fill only its own box.
 */
function spreadBackground(
  original: Element,
  clone: HTMLElement | undefined,
  root: HTMLElement,
): void {
  const computed = getComputedStyle(original);
  const { width, height } = document.documentElement.getBoundingClientRect();
  const sheet = document.createElement('div');
  sheet.style.cssText = `position:absolute;left:0;top:0;z-index:-2147483647;box-sizing:content-box;
    width:${width}px;height:${height}px;background-origin:content-box;
    padding:0 ${scrollX + innerWidth}px ${scrollY + innerHeight}px 0`;
  for (const name of BACKGROUND.map((part) => `background-${part}`)) {
    // The copy has the images as data, which is all that a picture of it may load.
    sheet.style.setProperty(
      name,
      clone?.style.getPropertyValue(name) || computed.getPropertyValue(name),
    );
  }
  if (clone) unpaint(clone);
  root.style.isolation = 'isolate';
  root.prepend(sheet);
}

/** Keeps in the copy only the boxes that `paints`. The others are there to place those. */
export function editClone(
  root: HTMLElement,
  clones: Clones,
  paints: (original: Element) => boolean,
): void {
  const page = [document.documentElement, document.body].find(hasBackground);
  if (page && paints(page))
    spreadBackground(page, [...clones].find(([, original]) => original === page)?.[0], root);
  for (const [clone, original] of clones) if (!paints(original)) unpaint(clone);
}
