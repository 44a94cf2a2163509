import type { FrameReader, RawFrame } from '@ringshot/readback';

/** Frees a copy that nobody needs. */
export function discard({ data }: RawFrame, reader?: FrameReader): void {
  if (ArrayBuffer.isView(data)) reader?.recycle(data.buffer as ArrayBuffer);
  else data.close();
}
