import type { IncomingMessage } from 'node:http';
import { Failure } from '../failure';

/** Room for a key and a description of the greatest length, all in escapes. */
const MAX_JSON_BYTES = 2 ** 20;

/**
 * Refuses a body of another type. No form can send the types used here, so no page can forge one.
 */
export function demandType(request: IncomingMessage, type: string): void {
  if (request.headers['content-type']?.split(';')[0]?.trim().toLowerCase() === type) return;
  throw new Failure('unsupported-file', `Send this request with the content type ${type}.`);
}

/** The announced length, which allows a refusal before any of the body is read. */
export function lengthOf(request: IncomingMessage, limit: number): number {
  const length = Number(request.headers['content-length']);
  if (!Number.isInteger(length)) {
    throw new Failure('length-required', 'Send this request with a Content-Length.');
  }
  if (length <= limit) return length;
  throw new Failure(
    'upload-too-large',
    `${length} bytes are past the limit of ${limit / 2 ** 20} MiB for one upload. Send less.`,
  );
}

/** Reads into one buffer: joining chunks afterwards would need the memory twice. */
export async function readBody(
  request: IncomingMessage,
  length: number,
): Promise<Buffer<ArrayBuffer>> {
  const body = Buffer.alloc(length);
  let filled = 0;
  for await (const chunk of request) filled += (chunk as Buffer).copy(body, filled);
  if (filled === length) return body;
  throw new Failure(
    'invalid-request',
    'Part of the body is missing. Mount ringshot before any middleware that parses bodies.',
  );
}

export function parseObject(bytes: Buffer<ArrayBuffer>, what: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(bytes.toString());
    if (isObject(value)) return value;
  } catch {
    // Refused below, in the same words.
  }
  throw new Failure('invalid-request', `${what} must be a JSON object.`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  demandType(request, 'application/json');
  // Express applications often parse all JSON before any route sees it.
  const { body } = request as { body?: unknown };
  if (request.readableEnded && isObject(body)) return body;
  return parseObject(await readBody(request, lengthOf(request, MAX_JSON_BYTES)), 'The body');
}

/** A key or a description, within the length that a game can give. */
export function textField(value: unknown, name: string): string {
  if (typeof value === 'string' && value.length <= 65_536) return value;
  throw new Failure('invalid-request', `${name} must be a string of at most 65,536 characters.`);
}
