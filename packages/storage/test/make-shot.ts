import { encodeJpeg, encodePng } from '@ringshot/encoders';
import type { ShotFile } from '@ringshot/storage';

export const atlas = { frames: { a: { frame: { x: 0, y: 0, w: 1, h: 1 } } }, meta: { scale: 1 } };

/** A real file of one pixel, whose red is its frame and whose time follows from that. */
export async function makeShot(fields: Partial<ShotFile> = {}): Promise<ShotFile> {
  const { key = 'key', description = 'shot', frame = 1, format = 'png' } = fields;
  const metadata = { key, description, frame, timestamp: fields.timestamp ?? 1.7e12 + frame };
  const pixels = { width: 1, height: 1, data: Uint8Array.of(frame, 0, 0, 255) };
  const bytes =
    fields.bytes ?? (await (format === 'png' ? encodePng : encodeJpeg)(pixels, { metadata }));
  return { ...metadata, format, bytes, ...fields };
}
