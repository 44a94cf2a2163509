import { copyData } from '@ringshot/offload/copy-data';
import type { Adapter } from '../api/adapter';
import type { GrabOptions, Labels } from '../api/options';
import { mustBe, shotError } from '../report/errors';
import type { Label, Request } from './request';

const MAX_TEXT = 65_536;

type AnyOptions = Labels & GrabOptions<unknown, unknown>;

/** The options that the arguments `(key, description, options)` or `(options)` stand for. */
export function toOptions(first: unknown, description: unknown, rest: unknown): AnyOptions {
  if (first && typeof first === 'object') return first;
  if (description && typeof description === 'object')
    return { ...description, key: first as string };
  const options = rest as Labels | undefined;
  return {
    ...options,
    key: (first ?? options?.key) as string,
    description: (description ?? options?.description) as string,
  };
}

export function parseLabel({ key = 'default', description = '', data }: Labels): Label {
  for (const [name, text] of Object.entries({ key, description })) {
    if (typeof text !== 'string' || text.length > MAX_TEXT) {
      throw mustBe('invalid-request', name, 'a string of at most 65,536 characters', text);
    }
  }
  return data === undefined ? { key, description } : { key, description, data: copyData(data) };
}

export function parseRegion({ region, isolate }: AnyOptions): Request {
  if (isolate) throw shotError('invalid-request', 'isolate needs an entity.');
  if (!region) return {};
  // Field by field: those of a DOMRect are getters, and the game may reuse its object.
  const { x, y, width, height } = region;
  return { region: { x, y, width, height } };
}

export function parseEntity(
  adapter: Adapter<unknown, unknown>,
  value: unknown,
  options: AnyOptions,
): Request {
  if (!adapter.locate) {
    throw shotError(
      'no-adapter',
      'To capture an entity, pass createScreenshots an adapter that can locate it.',
    );
  }
  if (value === undefined || value === null)
    throw shotError('entity-gone', `The entity is ${value}.`);
  const { camera, padding, fallbackSize, isolate = false } = options;
  if (typeof isolate !== 'boolean')
    throw mustBe('invalid-request', 'isolate', 'true or false', isolate);
  if (isolate && !adapter.isolate) {
    throw shotError(
      'no-adapter',
      'This adapter cannot isolate an entity. Give it a function that draws one, or leave isolate out.',
    );
  }
  const crop = { padding, fallbackSize };
  return { entity: { value, camera, crop, isolate, isSame: adapter.pin?.(value) } };
}

export function parseScale({ scale = 1 }: AnyOptions): number {
  if (typeof scale === 'number' && scale > 0 && scale <= 1) return scale;
  throw mustBe('invalid-request', 'scale', 'above 0 and at most 1', scale);
}
