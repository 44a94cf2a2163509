import { saveError } from '../save-error';
import type { Endpoint, Reply } from './endpoint';
import type { Upload } from './outbox';

/** One attempt: a line of JSON, then the file. Headers could not hold a long description. */
export function postUpload(server: Endpoint, upload: Upload, signal: AbortSignal): Promise<Reply> {
  const { shot, occurrence, maxFiles, blob } = upload;
  const { key, description, frame, timestamp, format } = shot;
  const head = { key, description, frame, timestamp, format, occurrence, maxFiles };
  const line = `${JSON.stringify({ ...head, atlas: shot.clip?.atlas })}\n`;
  const body = new Blob([line, blob ?? shot.bytes]);
  return server.post('shots', body, 'application/x-ringshot', signal);
}

/** What the server says of a shot that it will never take. A token or a full disk can be mended. */
const REFUSALS = ['invalid-request', 'upload-too-large', 'unsupported-file'];

const isStored = ({ status, body }: Reply): boolean =>
  status === 200 && typeof body.path === 'string';

/**
 * Whether the server itself has had its last word on a shot. The status alone does not tell: a
 * sign-in page answers 200, and a proxy has a 413 of its own.
 */
export function isFinal(reply: Reply): boolean {
  return isStored(reply) || REFUSALS.includes(reply.body.code as string);
}

/** The path that a reply gives, or the error that it stands for. */
export function outcomeOf({ location }: Endpoint, reply: Reply): string | Error {
  const { body, reason } = reply;
  if (isStored(reply)) return body.path as string;
  return saveError(
    body.message
      ? `${location} refused the shot: ${reason}`
      : `${location} did not take the shot (${reason}). Check url and headers, and whether a proxy wants you to sign in.`,
  );
}
