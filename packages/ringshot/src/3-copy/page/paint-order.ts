import { lineage, styleOf } from './element';

/** Where an element is painted among its siblings: the outermost one that is positioned decides. */
function level(path: Element[]): number {
  const styles = path.map(styleOf);
  const raised = styles.filter(
    ({ position, transform }) => position !== 'static' || transform !== 'none',
  );
  const zIndex = raised.map((style) => Number(style.zIndex)).find(Number.isFinite);
  return zIndex ?? (raised.length ? 0 : -0.5);
}

/** Hit testing would miss a HUD, which mostly lets the pointer through, so this goes by the CSS. */
export function isAbove(element: Element, canvas: Element): boolean {
  const [own, other] = [lineage(element).reverse(), lineage(canvas).reverse()];
  const apart = own.findIndex((at, depth) => at !== other[depth]);
  if (apart < 0) return false;
  const difference = level(own.slice(apart)) - level(other.slice(apart));
  return difference
    ? difference > 0
    : !!(canvas.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
}
