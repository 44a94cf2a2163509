import type { Font } from '@ringshot/burn-in';
import { encodeJpeg, encodePng, inspectFile, writeMetadata } from '@ringshot/encoders';
import { cropPixels } from '@ringshot/projection';
import type { Pixels, RawFrame } from '@ringshot/readback';
import { looksUndrawn, toPixels } from '@ringshot/readback/pixels';
import type { CropJob, CropReply, EncodedFile, Encoding, Tasks } from './messages';
import { shrink } from './shrink';

function forSink(bytes: EncodedFile['bytes']): Blob | undefined {
  return 'indexedDB' in globalThis ? new Blob([bytes]) : undefined;
}

/** The worker's part of a shot: to pixels, crop, burn in, encode with metadata. */
export function createTasks(): Tasks {
  let font: Font | undefined;

  async function encode(
    pixels: Pixels,
    { metadata, settings, burnIn }: Encoding,
  ): Promise<EncodedFile> {
    if (font) (await import('@ringshot/burn-in')).burnIn(pixels, font, metadata, burnIn);
    const { format, jpegQuality: quality, pngCompression: compression } = settings;
    const bytes = await (format === 'jpeg'
      ? encodeJpeg(pixels, { quality, metadata })
      : encodePng(pixels, { compression, metadata }));
    return {
      bytes,
      format,
      width: pixels.width,
      height: pixels.height,
      blob: settings.autoSave ? forSink(bytes) : undefined,
    };
  }

  async function cut(copy: Pixels, raw: RawFrame, job: CropJob, last: boolean): Promise<CropReply> {
    const { rect, encoding, scale = 1 } = job;
    const whole = rect.width === copy.width && rect.height === copy.height;
    // The copy can serve as it is, unless it would be drawn on or given away before its last use.
    const onlyRead = encoding ? !font : scale < 1;
    const pixels = whole && (last || onlyRead) ? copy : cropPixels(copy, rect);
    const blank = !!looksUndrawn(pixels, raw);
    if (encoding) return { blank, file: await encode(pixels, encoding) };
    return { blank, pixels: scale < 1 ? shrink(pixels, scale) : pixels };
  }

  return {
    async loadFont({ bytes, name }) {
      font ??= await (await import('@ringshot/burn-in')).loadFont(bytes, { name });
      return { value: undefined };
    },

    async encodeCopy({ raw, crops: jobs, skip }) {
      const copy = toPixels(raw);
      const look = looksUndrawn(copy, raw);
      const crops: CropReply[] = [];
      for (const job of look && skip.includes(look) ? [] : jobs) {
        const made = cut(copy, raw, job, job === jobs.at(-1));
        crops.push(await made.catch(({ code, message }) => ({ error: { code, message } })));
      }
      const transfer = crops.flatMap((crop) =>
        'error' in crop ? [] : ('file' in crop ? crop.file.bytes : crop.pixels.data).buffer,
      );
      const memory = ArrayBuffer.isView(raw.data) ? (raw.data.buffer as ArrayBuffer) : undefined;
      const spare = memory && !transfer.includes(memory) ? memory : undefined;
      return { value: { look, crops, spare }, transfer: spare ? [...transfer, spare] : transfer };
    },

    async encode({ pixels, encoding }) {
      // On the game's thread the pixels are still the caller's, and must not be drawn on.
      const file = await encode(
        font ? { ...pixels, data: new Uint8Array(pixels.data) } : pixels,
        encoding,
      );
      return { value: file, transfer: [file.bytes.buffer] };
    },

    async label({ bytes, metadata }) {
      const kind = inspectFile(bytes);
      const labelled = writeMetadata(bytes, metadata);
      return {
        value: { ...kind, bytes: labelled, blob: forSink(labelled) },
        transfer: [labelled.buffer],
      };
    },
  };
}
