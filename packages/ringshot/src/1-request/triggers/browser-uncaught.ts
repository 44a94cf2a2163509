export function onUncaught(handle: (thrown: unknown) => unknown): () => void {
  const onError = (event: ErrorEvent): unknown => handle(event.error ?? event.message);
  const onRejection = (event: PromiseRejectionEvent): unknown => handle(event.reason);
  addEventListener('error', onError);
  addEventListener('unhandledrejection', onRejection);
  return () => {
    removeEventListener('error', onError);
    removeEventListener('unhandledrejection', onRejection);
  };
}
