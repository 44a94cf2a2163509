import type { FileHandle } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

/**
 * The first and last byte asked for; nothing for a header that is absent or not one plain range.
 */
function parseRange(header: string | undefined, size: number): [number, number] | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (first) return [Number(first), Math.min(last ? Number(last) : size, size - 1)];
  return last ? [Math.max(size - Number(last), 0), size - 1] : undefined;
}

/** Sends a file, or the range of it that a video player asks for. */
export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  file: FileHandle,
  type: string,
): Promise<void> {
  const { size, mtimeMs } = await file.stat();
  const etag = `"${size}-${mtimeMs}"`;
  response.setHeader('etag', etag);
  response.setHeader('cache-control', 'private, no-cache');
  response.setHeader('accept-ranges', 'bytes');
  response.setHeader('content-type', type);
  response.setHeader(
    'content-security-policy',
    "default-src 'none'; img-src 'self'; media-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  );
  if (request.headers['if-none-match'] === etag) return void response.writeHead(304).end();

  const range = parseRange(request.headers.range, size);
  const [start, end] = range ?? [0, size - 1];
  if (range && start > end) {
    return void response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
  }
  if (range) response.setHeader('content-range', `bytes ${start}-${end}/${size}`);
  response.writeHead(range ? 206 : 200, { 'content-length': end - start + 1 });
  if (request.method === 'HEAD' || size === 0) return void response.end();
  await pipeline(file.createReadStream({ start, end, autoClose: false }), response);
}
