import { codedError, messageOf, reasonOf } from '@ringshot/errors';
import { mediaType } from '@ringshot/file-header/media-type';
import { checkShot } from './check-shot';
import { download } from './download';
import { fileName } from './names';
import type { ShotFile } from './sink';

type CodedError = Error & { code: string };
type Captured = { ok: true; shot: ShotFile } | { ok: false; error: CodedError; shot?: ShotFile };

/** A shot, the result of a capture or clip, or a promise of either. */
export type PlayerShot = ShotFile | Captured | undefined | Promise<ShotFile | Captured | undefined>;

/** A failure is a result, as with `capture`. The code is `aborted` if the player cancelled. */
export type PlayerResult = { ok: true; warning?: string } | { ok: false; error: CodedError };

const INSTEAD = 'Offer downloadShot() instead.';

async function toFile(given: PlayerShot): Promise<File> {
  const value = (await given) as Partial<ShotFile & { shot: ShotFile; error: Error }> | undefined;
  // A shot that could not be saved is still good to hand over.
  if (value?.error && !value.shot) throw value.error;
  const shot = value?.shot ?? (value as ShotFile);
  if (!shot?.bytes) throw codedError('invalid-request', 'There is no shot. Pass shots.capture().');
  checkShot(shot);
  return new File([shot.bytes], fileName(shot, 1), { type: mediaType(shot.format) });
}

/** PNG is the one kind of picture that every clipboard takes. */
async function toPng(file: File): Promise<Blob> {
  if (file.type === 'image/png') return file;
  if (file.type.startsWith('video/'))
    throw codedError('not-supported', `A clipboard takes no video. ${INSTEAD}`);
  const bitmap = await createImageBitmap(file);
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  return canvas.convertToBlob();
}

function refusal(name: string, permission: string, cause: unknown): CodedError {
  const frame = window === window.top ? '' : `, in a frame that has allow="${permission}"`;
  const reason = reasonOf(cause);
  return codedError(
    'not-allowed',
    `Call ${name}() from a click${frame}. The browser refused: ${reason}.`,
    cause,
  );
}

/** Runs `hand` at once, while the click still counts. */
async function toResult(
  shot: PlayerShot,
  hand: (file: Promise<File>) => Promise<string | undefined>,
): Promise<PlayerResult> {
  const file = toFile(shot);
  file.catch(() => {});
  try {
    if (typeof document === 'undefined')
      throw codedError('not-supported', 'Only a page can hand a shot to the player.');
    const warning = await hand(file);
    if (warning) console.warn(`[ringshot] ${warning}`);
    return { ok: true, ...(warning && { warning }) };
  } catch (thrown) {
    const isCoded = typeof (thrown as CodedError)?.code === 'string';
    const error = isCoded
      ? (thrown as CodedError)
      : codedError('invalid-request', messageOf(thrown), thrown);
    // A button's handler seldom reads the result.
    if (error.code !== 'aborted' && error.code !== 'disabled')
      console.warn(`[ringshot] ${error.code}: ${error.message}`);
    return { ok: false, error };
  }
}

/** Puts a picture on the clipboard. Call it in a click, and pass the capture without awaiting it. */
export function copyShot(shot: PlayerShot): Promise<PlayerResult> {
  return toResult(shot, async (file) => {
    if (!navigator.clipboard?.write)
      throw codedError('not-supported', `This page has no clipboard: it needs HTTPS. ${INSTEAD}`);
    // Safari takes a promise of the picture during the click, but not the picture after it.
    const png = file.then(toPng);
    const written = navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    const [made, copied] = await Promise.allSettled([png, written]);
    if (made.status === 'rejected') throw made.reason;
    if (copied.status === 'rejected') throw refusal('copyShot', 'clipboard-write', copied.reason);
    return undefined;
  });
}

/** Has the browser download a shot or clip. `name` defaults to the name that a sink would give. */
export function downloadShot(shot: PlayerShot, name?: string): Promise<PlayerResult> {
  return toResult(shot, (file) => file.then((made) => download(made, name ?? made.name)));
}

/** Opens the system's share sheet with a shot or clip. Call it in a click. */
export function shareShot(
  shot: PlayerShot,
  message: { title?: string; text?: string; url?: string } = {},
): Promise<PlayerResult> {
  return toResult(shot, async (file) => {
    if (!navigator.canShare)
      throw codedError('not-supported', `This page has no share sheet. ${INSTEAD}`);
    const files = [await file];
    // Asked of the file alone, since a browser that takes none would share only the text.
    if (!navigator.canShare({ files }) && navigator.canShare({ text: 'text' }))
      throw codedError('not-supported', `This browser cannot share such a file. ${INSTEAD}`);
    try {
      await navigator.share({ ...message, files });
    } catch (error) {
      const { name } = error as Error;
      if (name === 'AbortError') throw codedError('aborted', 'The player did not share the shot.');
      throw name === 'TypeError' ? error : refusal('shareShot', 'web-share', error);
    }
    return undefined;
  });
}
