import type { Font } from '@ringshot/burn-in';
import { encodeJpeg, encodePng, inspectFile, writeMetadata } from '@ringshot/encoders';
import type { Done } from '@ringshot/offload/serve';
import { cropPixels } from '@ringshot/projection';
import type { Pixels, RawFrame } from '@ringshot/readback';
import { looksUndrawn, toPixels } from '@ringshot/readback/pixels';
import type { Encoding, File, Job, Order, Print, Prints, ShotMetadata } from './jobs';
import { shrink } from './shrink';

export interface FontFile {
  bytes: Uint8Array;
  name: string;
}

export type Tasks = {
  loadFont(file: FontFile): Promise<Done<undefined>>;
  develop(job: Job): Promise<Done<Prints>>;
  encode(input: { pixels: Pixels; encoding: Encoding }): Promise<Done<File>>;
  label(input: { bytes: Uint8Array; metadata: ShotMetadata }): Promise<Done<File>>;
};

function forSink(bytes: File['bytes']): Blob | undefined {
  return 'indexedDB' in globalThis ? new Blob([bytes]) : undefined;
}

/** The worker's part of a shot: to pixels, crop, burn in, encode with metadata. */
export function createTasks(): Tasks {
  let font: Font | undefined;

  async function encode(pixels: Pixels, { metadata, settings, burnIn }: Encoding): Promise<File> {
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

  async function print(copy: Pixels, raw: RawFrame, order: Order, last: boolean): Promise<Print> {
    const { rect, encoding, scale = 1 } = order;
    const whole = rect.width === copy.width && rect.height === copy.height;
    // The copy can serve as it is, unless it would be drawn on or given away before its last use.
    const onlyRead = encoding ? !font : scale < 1;
    const pixels = whole && (last || onlyRead) ? copy : cropPixels(copy, rect);
    const empty = looksUndrawn(pixels, raw);
    if (empty && (order.skipEmpty === empty || order.skipEmpty === 'any')) return {};
    if (encoding) return { looksUndrawn: !!empty, file: await encode(pixels, encoding) };
    return { looksUndrawn: !!empty, pixels: scale < 1 ? shrink(pixels, scale) : pixels };
  }

  return {
    async loadFont({ bytes, name }) {
      font ??= await (await import('@ringshot/burn-in')).loadFont(bytes, { name });
      return { value: undefined };
    },

    async develop({ raw, orders }) {
      const copy = toPixels(raw);
      const prints: Print[] = [];
      for (const order of orders) {
        const made = print(copy, raw, order, order === orders.at(-1));
        prints.push(await made.catch(({ code, message }) => ({ error: { code, message } })));
      }
      const transfer = prints.flatMap(
        ({ file, pixels }) => (file?.bytes ?? pixels?.data)?.buffer ?? [],
      );
      const memory = ArrayBuffer.isView(raw.data) ? (raw.data.buffer as ArrayBuffer) : undefined;
      const spare = memory && !transfer.includes(memory) ? memory : undefined;
      return { value: { prints, spare }, transfer: spare ? [...transfer, spare] : transfer };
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
