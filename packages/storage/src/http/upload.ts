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

/** The path that a reply gives, or the error that it stands for. */
export function outcomeOf({ location }: Endpoint, { status, body, reason }: Reply): string | Error {
  if (status === 200 && typeof body.path === 'string') return body.path;
  return saveError(
    body.message
      ? `${location} refused the shot: ${reason}`
      : `${location} did not take the shot (${reason}). Check url and headers.`,
  );
}
