const MARK = [255, 45, 135];

function pixelsOf(image: HTMLImageElement, width: number, height: number): ImageData {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(image, 0, 0);
  return context?.getImageData(0, 0, width, height) ?? new ImageData(width, height);
}

/** Both pictures from their top left corners, at the size that holds either. */
export function readPair(a: HTMLImageElement, b: HTMLImageElement): [ImageData, ImageData] {
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  return [pixelsOf(a, width, height), pixelsOf(b, width, height)];
}

/** Marks the pixels where a channel differs by more than `tolerance`, on a dim grey copy. */
export function comparePixels(
  [{ data: a, width, height }, { data: b }]: [ImageData, ImageData],
  tolerance: number,
): { picture: ImageData; differing: number } {
  const picture = new ImageData(width, height);
  const { data } = picture;
  const differs = (at: number): boolean => Math.abs((a[at] ?? 0) - (b[at] ?? 0)) > tolerance;
  let differing = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (differs(at) || differs(at + 1) || differs(at + 2) || differs(at + 3)) {
      data.set(MARK, at);
      differing++;
    } else {
      const grey = 16 + ((a[at] ?? 0) + 2 * (a[at + 1] ?? 0) + (a[at + 2] ?? 0)) / 14;
      data[at] = data[at + 1] = data[at + 2] = grey;
    }
    data[at + 3] = 255;
  }
  return { picture, differing };
}
