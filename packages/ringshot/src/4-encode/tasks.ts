import type { Font } from '@ringshot/burn-in';
import { encodeJpeg, encodePng, inspectFile, writeMetadata } from '@ringshot/encoders';
import { isOpaque, shrink } from '@ringshot/pixels';
import { opaqueReader } from '@ringshot/pixels/read-opaque';
import type { Pixels, RawFrame } from '@ringshot/readback';
import { readsAreNoise, toPixels, toPremultiplied } from '@ringshot/readback/pixels';
import { errandRunner } from '@ringshot/worker-tasks/errand';
import { layOn } from './blend';
import { compose, cut } from './compose';
import type { CropReply, EncodedFile, Encoding, Tasks } from './messages';
import { layerPreparer } from './prepare-layers';

/** On the game's thread, making the Blob would cost more than the rest of the shot. */
function forSink(bytes: EncodedFile['bytes']): Blob | undefined {
  return 'indexedDB' in globalThis ? new Blob([bytes]) : undefined;
}

/** The worker's part of a shot: to pixels, add layers, crop, burn in, encode with metadata. */
export function createTasks(): Tasks {
  const readOpaque = opaqueReader();
  const prepareLayers = layerPreparer();
  const runErrand = errandRunner();
  let font: Font | undefined;

  async function withLabel(
    pixels: Pixels,
    { metadata, burnIn, maxSize }: Encoding,
  ): Promise<Pixels> {
    if (!font) return pixels;
    const labelled = (await import('@ringshot/burn-in')).burnIn(pixels, font, metadata, burnIn);
    // A band below makes the picture larger.
    const scale = maxSize / Math.max(labelled.width, labelled.height);
    return scale < 1 ? shrink(labelled, scale) : labelled;
  }

  async function encode(picture: Pixels, encoding: Encoding): Promise<EncodedFile> {
    const { metadata, settings } = encoding;
    const pixels = await withLabel(picture, encoding);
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

  return {
    async loadFont(file) {
      const { loadBuiltInFont, loadFont } = await import('@ringshot/burn-in');
      font ??= await (file === 'built-in'
        ? loadBuiltInFont()
        : loadFont(file.bytes, { name: file.name }));
      return { value: undefined };
    },

    async encodeCopy(job) {
      const { raw, skip } = job;
      const onlyFiles = job.crops.every(({ encoding }) => encoding);
      const texels = readsAreNoise() ? undefined : await readOpaque(raw.data);
      // The reader's memory serves again, so pixels that leave the worker need their own.
      const opaque =
        texels && toPixels(onlyFiles ? texels : { ...texels, data: texels.data.slice() });
      const copy = compose(job, opaque, prepareLayers(job));
      const { look, layerLooks } = copy;
      const seeThrough = job.checkAlpha && !isOpaque(copy.pixels.data);
      const crops: CropReply[] = [];
      for (const crop of look && skip.includes(look) ? [] : job.crops) {
        const { encoding } = crop;
        // The copy can serve as it is, unless it would be drawn on or given away before its last use.
        const onlyRead = !copy.premultiplied && (crop.scale < 1 || (!!encoding && !font));
        try {
          const { pixels, ...emptiness } = cut(
            copy,
            raw,
            crop,
            onlyRead || crop === job.crops.at(-1),
          );
          const picture = encoding ? { file: await encode(pixels, encoding) } : { pixels };
          crops.push({ ...emptiness, ...picture });
        } catch (error) {
          const { code, message } = error as Error & { code?: string };
          crops.push({ error: { code, message } });
        }
      }
      const [first] = crops;
      if (job.ahead && !look && first && 'file' in first && first.file.blob) {
        const path = await runErrand(job.ahead.errand, { blob: first.file.blob });
        first.file.ahead = { ...job.ahead, path: path as string | undefined };
      }
      const transfer = crops.flatMap((crop) =>
        'error' in crop ? [] : ('file' in crop ? crop.file.bytes : crop.pixels.data).buffer,
      );
      const memory = ArrayBuffer.isView(raw.data) ? (raw.data.buffer as ArrayBuffer) : undefined;
      const spare = memory && !transfer.includes(memory) ? memory : undefined;
      return {
        value: { look, layerLooks, seeThrough, noise: readsAreNoise(), crops, spare },
        transfer: spare ? [...transfer, spare] : transfer,
      };
    },

    async encode({ pixels: given, encoding, background, scale }) {
      // On the game's thread the pixels are still the caller's, and must not be drawn on.
      const pixels = font || background ? { ...given, data: new Uint8Array(given.data) } : given;
      // Pixels of the wrong length are left for the encoder, which names the mistake.
      if (background && pixels.data.length === pixels.width * pixels.height * 4)
        layOn(toPremultiplied(pixels as RawFrame), background);
      const file = await encode(scale < 1 ? shrink(pixels, scale) : pixels, encoding);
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
