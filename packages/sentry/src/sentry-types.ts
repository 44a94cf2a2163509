// The little that we use of Sentry's types, so that any of its SDKs will do.

export interface SentryEvent {
  event_id?: string;
  type?: string;
  level?: string;
  message?: string;
  exception?: { values?: { value?: string }[] };
  contexts?: Record<string, unknown>;
}
export interface SentryHint {
  attachments?: { filename: string; data: string | Uint8Array; contentType?: string }[];
}
export interface SentryClient {
  on(hook: string, listener: (...args: never[]) => void): unknown;
  sendEvent(event: SentryEvent): void;
}
export interface SentryIntegration {
  name: string;
  setup?(client: SentryClient): void;
  processEvent?<Event extends SentryEvent>(event: Event, hint: SentryHint): Event | Promise<Event>;
}
