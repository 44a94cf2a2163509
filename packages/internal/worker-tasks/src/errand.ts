import type { Call, Reply } from './protocol';

const PATIENCE_MS = 200;

/** A call that one worker makes to another, so that the page hears from only one of them. */
export interface Errand extends Call {
  /** The name of the `BroadcastChannel` on which the other serves its tasks. */
  channel: string;
}

/**
 * Gives a function that runs an errand, with `more` added to its input. That resolves to nothing if
 * the other worker fails or is slow, and then leaves that worker alone for good.
 */
export function errandRunner(): (errand: Errand, more: object) => Promise<unknown> {
  let failed: string | undefined;
  let open: BroadcastChannel | undefined;

  return async ({ channel, name, input }, more) => {
    if (channel === failed) return undefined;
    const value = await new Promise((resolve) => {
      if (open?.name !== channel) {
        open?.close();
        open = new BroadcastChannel(channel);
      }
      // Other set-ups may use the same worker, and all of them hear its replies.
      const [id] = crypto.getRandomValues(new Uint32Array(1));
      open.onmessage = ({ data }: { data: Reply }) => data.id === id && resolve(data.value);
      open.postMessage({ id, name, input: { ...(input as object), ...more } });
      setTimeout(resolve, PATIENCE_MS);
    }).catch(() => undefined);
    if (value === undefined) failed = channel;
    return value;
  };
}
