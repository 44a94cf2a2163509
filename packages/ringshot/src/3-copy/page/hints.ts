import type { ElementLayer } from '../../api/layer';
import type { OpenLayer } from '../layers';
import { backgroundOf } from './css-color';
import { laidOut, lineage, opacityOf, styleOf } from './element';
import { isAbove } from './paint-order';

// Enough for a game's page, and soon over on any other.
const MAX_ELEMENTS = 2000;

const OVER_CANVAS =
  'Another canvas lies over the game, and shots lack it. Pass it as over: [canvas].';
const OVER_HTML =
  'HTML lies over the game, and shots lack it. Pass over: [html(element)], from @ringshot/html.';
const UNDER_CANVAS =
  'Another canvas shows through the game, and shots lack it. Pass it as under: [canvas].';
const UNDER_IMAGE =
  'A CSS background image shows through the game, and shots lack it. Pass under: [html(element)], from @ringshot/html.';
const UNDER_COLOR =
  'The colour of the page shows through the game, and shots lack it. Set background = "page" in screenshots.toml.';

function hasContent(element: Element): boolean {
  const isText = (node: Node): boolean =>
    node.nodeType === Node.TEXT_NODE && !!node.textContent?.trim();
  return element.matches('img,svg,video,progress,meter') || [...element.childNodes].some(isText);
}

const htmlOf = (layers: OpenLayer[]): ElementLayer['element'][] =>
  layers.flatMap(({ html }) => html?.element ?? []);

/** What shows within the canvas's box, and is in none of the layers. */
function missing(canvas: Element, layers: OpenLayer[]): Element[] {
  const read = [canvas, ...htmlOf(layers), ...layers.map(({ reader }) => reader?.canvas)];
  const box = canvas.getBoundingClientRect();
  const page = canvas.ownerDocument;
  const elements = [...page.querySelectorAll('body *')].slice(0, MAX_ELEMENTS);
  return elements.filter((element) => {
    if (!(element.matches('canvas') || hasContent(element)) || !laidOut(element)) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    // More than the one pixel to which text for screen readers is cut.
    const across = Math.min(right, box.right) - Math.max(left, box.left);
    const down = Math.min(bottom, box.bottom) - Math.max(top, box.top);
    const isRead = (): boolean => lineage(element).some((at) => read.includes(at));
    return across > 1 && down > 1 && opacityOf(element) > 0 && !isRead();
  });
}

/** What the page shows over the canvas that shots lack, each with its remedy. */
export function hintsAbove(canvas: Element, layers: OpenLayer[]): string[] {
  return missing(canvas, layers)
    .filter((element) => isAbove(element, canvas))
    .map((element) => (element.matches('canvas') ? OVER_CANVAS : OVER_HTML));
}

/** The same for what shows through a frame that is see-through. */
export function hintsBehind(canvas: Element, layers: OpenLayer[]): string[] {
  const behind = (element: Element): boolean =>
    element.matches('canvas') && !isAbove(element, canvas);
  if (missing(canvas, layers).some(behind)) return [UNDER_CANVAS];
  for (const element of lineage(canvas)) {
    if (htmlOf(layers).includes(element)) continue;
    if (styleOf(element).backgroundImage !== 'none') return [UNDER_IMAGE];
    const [red, green, blue, alpha] = backgroundOf(element);
    if (red || green || blue) return [UNDER_COLOR];
    if (alpha === 255) break;
  }
  return [];
}
