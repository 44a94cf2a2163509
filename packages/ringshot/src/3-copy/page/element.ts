/** The element and those around it, outwards, through shadow roots. */
export function lineage(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return [element, ...(parent ? lineage(parent) : [])];
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView as Window).getComputedStyle(element);
}

/** The element, if it is one that takes up room on a page. */
export function laidOut(canvas: unknown): Element | undefined {
  const element = canvas as Element | undefined;
  const box = element?.getBoundingClientRect?.();
  return box?.width && box.height ? element : undefined;
}

/** How strongly the element shows, from 0 to 1. */
export function opacityOf(element: Element): number {
  if (styleOf(element).visibility !== 'visible') return 0;
  return lineage(element).reduce((product, at) => product * Number(styleOf(at).opacity), 1);
}
