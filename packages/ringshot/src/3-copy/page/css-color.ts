import type { Color } from '../../4-encode/messages';
import { lineage, styleOf } from './element';

/** The bytes of any CSS colour. Browsers give a computed one as `rgb()` unless it is a wide one. */
function channelsOf(css: string): number[] {
  if (css.startsWith('rgb')) {
    const [red = 0, green = 0, blue = 0, alpha = 1] = css.match(/[\d.]+/g)?.map(Number) ?? [];
    return [red, green, blue, alpha * 255];
  }
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!context) return [];
  context.fillStyle = css || 'transparent';
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

/** The element's own `background-color`, premultiplied. */
export function backgroundOf(element: Element): Color {
  const [red = 0, green = 0, blue = 0, alpha = 0] = channelsOf(styleOf(element).backgroundColor);
  return [(red * alpha) / 255, (green * alpha) / 255, (blue * alpha) / 255, alpha];
}

/** What the browser paints under a page that sets no colour. */
function defaultColor({ ownerDocument: page }: Element): Color {
  const meta = page.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? '';
  const own = styleOf(page.documentElement).colorScheme;
  const schemes = own === 'normal' ? meta : own;
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  const dark = schemes.includes('dark') && (prefersDark || !schemes.includes('light'));
  return dark ? [18, 18, 18, 255] : [255, 255, 255, 255];
}

/** The CSS colour behind a canvas: its own background, on those of the elements around it. */
export function pageColor(canvas: Element): Color {
  return lineage(canvas)
    .map(backgroundOf)
    .reduceRight(
      (behind, own) =>
        own.map((value, at) => value + (behind[at] as number) * (1 - own[3] / 255)) as Color,
      defaultColor(canvas),
    );
}

/** A colour as the config has it: `#rgb` or `#rrggbb`. */
export function hexColor(text: string): Color {
  const digits = text.length === 4 ? text.replace(/\w/g, '$&$&') : text;
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
  return [red, green, blue, 255] as Color;
}
