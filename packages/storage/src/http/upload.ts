import { saveError } from '../save-error';
import type { SaveWorker } from '../save-worker/save-worker';
import type { ShotFile } from '../sink';
import type { Endpoint } from './endpoint';
import { exchange, type Post, type Reply, storedPath, withFile } from './exchange';
import type { Upload } from './outbox';

/** The start of an upload: a line of JSON. Headers could not hold a long description. */
export function uploadHead(
  server: Endpoint,
  { key, description, frame, timestamp, format, clip }: Omit<ShotFile, 'bytes'>,
  { occurrence, maxFiles }: Pick<Upload, 'occurrence' | 'maxFiles'>,
): Post {
  const head = { key, description, frame, timestamp, format, occurrence, maxFiles };
  const line = `${JSON.stringify({ ...head, atlas: clip?.atlas })}\n`;
  return server.prepare('shots', line, 'application/x-ringshot');
}

/** One attempt. */
export async function postUpload(
  server: Endpoint,
  saveWorker: SaveWorker,
  upload: Upload,
  signal: AbortSignal,
): Promise<Reply> {
  const { shot, blob } = upload;
  const post = uploadHead(server, shot, upload);
  const path = blob && (await saveWorker.deliver('upload', post, blob, signal));
  if (path) return { status: 200, body: { path }, reason: '', retryAfter: 0 };
  return exchange(withFile(post, blob ?? shot.bytes), signal);
}

/** What the server says of a shot that it will never take. A token or a full disk can be mended. */
const REFUSALS = ['invalid-request', 'upload-too-large', 'unsupported-file'];

/**
 * Whether the server itself has had its last word on a shot. The status alone does not tell: a
 * sign-in page answers 200, and a proxy has a 413 of its own.
 */
export function isFinal(reply: Reply): boolean {
  return storedPath(reply) !== undefined || REFUSALS.includes(reply.body.code as string);
}

/** The path that a reply gives, or the error that it stands for. */
export function outcomeOf({ location }: Endpoint, reply: Reply): string | Error {
  const { body, reason } = reply;
  return (
    storedPath(reply) ??
    saveError(
      body.message
        ? `${location} refused the shot: ${reason}`
        : `${location} did not take the shot (${reason}). Check url and headers, and whether a proxy wants you to sign in.`,
    )
  );
}
