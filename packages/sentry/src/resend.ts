import type { SentryClient, SentryEvent, SentryHint } from './sentry-types';

/**
 * Our files must not cost an event. If their upload is refused as too large, breaks off, or is cut
 * short by a closing page, the event goes again without them. Sentry stores an event's id only once.
 */
export function resendWithoutFiles(client: SentryClient): void {
  const uploads = new Map<unknown, { event: SentryEvent; wasTaken?: boolean }>();
  client.on('beforeSendEvent', (event: SentryEvent, hint?: SentryHint) => {
    if (event.contexts?.ringshot && hint?.attachments) uploads.set(event.event_id, { event });
  });
  // A reply has no status after a network error, but neither has that of some transports.
  client.on('afterEnvelope', ([{ event_id }]: [SentryEvent]) => {
    const upload = uploads.get(event_id);
    if (upload) upload.wasTaken = true;
  });
  client.on('afterSendEvent', (event: SentryEvent, reply?: { statusCode?: number }) => {
    const status = reply?.statusCode;
    const isLost = status ? status === 413 : !uploads.get(event.event_id)?.wasTaken;
    if (uploads.delete(event.event_id) && isLost) client.sendEvent(event);
  });
  globalThis.addEventListener?.('pagehide', () => {
    for (const { event } of uploads.values()) client.sendEvent(event);
    uploads.clear();
  });
}
