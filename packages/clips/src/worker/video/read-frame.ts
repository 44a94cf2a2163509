import type { Pixels } from 'ringshot';
import type { Size } from '../../sheet-grid';
import type { VideoColors } from './video-colors';

type Planes = [luma: PlaneLayout, blue: PlaneLayout, red: PlaneLayout];

async function fromI420(frame: VideoFrame, size: Size, colors: VideoColors): Promise<Pixels> {
  const bytes = new Uint8Array(frame.allocationSize());
  const [luma, blue, red] = (await frame.copyTo(bytes)) as Planes;
  const [redByRed, greenByRed, greenByBlue, blueByBlue] = colors.back;
  const { width, height } = size;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const lumaRow = luma.offset + y * luma.stride;
    const blueRow = blue.offset + (y >> 1) * blue.stride;
    const redRow = red.offset + (y >> 1) * red.stride;
    for (let x = 0; x < width; x++, to += 4) {
      const grey = (((bytes[lumaRow + x] as number) - 16) * 255) / 219;
      const u = (bytes[blueRow + (x >> 1)] as number) - 128;
      const v = (bytes[redRow + (x >> 1)] as number) - 128;
      data[to] = grey + redByRed * v;
      data[to + 1] = grey + greenByRed * v + greenByBlue * u;
      data[to + 2] = grey + blueByBlue * u;
      data[to + 3] = 255;
    }
  }
  return { width, height, data };
}

function throughCanvas(frame: VideoFrame, { width, height }: Size): Pixels {
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(frame, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  context.canvas.width = 0;
  return { width, height, data };
}

/**
 * The top left `size` of a decoded frame, which is closed. A canvas is the second choice: when
 * several workers draw video frames at once, WebKitGTK gives them each other's pictures.
 */
export async function readFrame(
  frame: VideoFrame,
  size: Size,
  colors: VideoColors,
): Promise<Pixels> {
  try {
    return await (frame.format === 'I420' ? fromI420 : throughCanvas)(frame, size, colors);
  } finally {
    frame.close();
  }
}
