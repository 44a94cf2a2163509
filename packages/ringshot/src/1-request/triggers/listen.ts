/**
 * Listens in our own window and in the canvas's, since the events of a game in an iframe never
 * reach its parent. Returns the function that stops this.
 */
export function listen<Name extends keyof WindowEventMap>(
  canvas: unknown,
  names: Name[],
  listener: (event: WindowEventMap[Name]) => unknown,
  capture = false,
): () => void {
  const windows = [globalThis, (canvas as Node | undefined)?.ownerDocument?.defaultView];
  const stop = new AbortController();
  for (const window of windows as (Window | undefined)[])
    for (const name of names)
      window?.addEventListener?.(name, listener, { capture, signal: stop.signal });
  return () => stop.abort();
}
