import type { Canvas } from './sources/backend';
import type { Size } from './types';

/** Pixels of a frame of `size` for each CSS pixel of the canvas that shows it. */
export function pixelRatio(canvas: Canvas | undefined, size: Size): [number, number] {
  const element = canvas as HTMLCanvasElement | undefined;
  // Unlike clientWidth this keeps fractions, and unlike a bounding rectangle it ignores transforms.
  const style = element?.ownerDocument?.defaultView?.getComputedStyle(element);
  const px = (name: string): number => Number(style?.getPropertyValue(name).replace('px', ''));
  const along = (length: keyof Size, ...sides: string[]): number => {
    let css = px(length);
    if (style?.boxSizing === 'border-box') {
      for (const side of sides) css -= px(`padding-${side}`) + px(`border-${side}-width`);
    }
    return css > 0 ? size[length] / css : 1;
  };
  return [along('width', 'left', 'right'), along('height', 'top', 'bottom')];
}
