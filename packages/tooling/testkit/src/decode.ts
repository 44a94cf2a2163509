import { PNG } from 'pngjs';

export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Decodes with pngjs, which checks every chunk's checksum. */
export function decodePng(bytes: Uint8Array | number[]): Picture {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data: new Uint8Array(data) };
}

/** Decodes PNG or JPEG with libvips, which here fails on any warning. */
export async function decodeImage(bytes: Uint8Array | number[]): Promise<Picture> {
  const { default: sharp } = await import('sharp');
  const { data, info } = await sharp(Buffer.from(bytes), { failOn: 'warning' })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: new Uint8Array(data) };
}

export function pixelAt({ width, data }: Picture, x: number, y: number): number[] {
  const offset = (y * width + x) * 4;
  // Tests call this for every pixel, and spreading a view is slow.
  return [data[offset], data[offset + 1], data[offset + 2], data[offset + 3]] as number[];
}
