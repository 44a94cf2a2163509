import type { Events } from '../api/shots';
import { messageOf } from '../errors';

const MAX_DISTINCT = 100;
const MAX_TEXT = 16_384;

type Uncaught = Parameters<Events['uncaught']>[0];

/** Passes each distinct error on once, as plain data: a broken loop throws the same one each frame. */
export function distinctErrors(handle: (error: Uncaught) => unknown): (thrown: unknown) => unknown {
  const seen = new Set<string>();
  return (thrown) => {
    const message = messageOf(thrown).slice(0, MAX_TEXT);
    if (seen.has(message) || seen.size >= MAX_DISTINCT) return undefined;
    seen.add(message);
    const { name = 'Error', stack } = thrown instanceof Error ? thrown : ({} as Partial<Error>);
    return handle({ name, message, stack: stack?.slice(0, MAX_TEXT) });
  };
}
