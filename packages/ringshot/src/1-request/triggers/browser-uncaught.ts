import { listen } from './listen';
import type { OnUncaught } from './uncaught';

export const onUncaught: OnUncaught = (handle, canvas) =>
  listen(canvas, ['error', 'unhandledrejection'], (event) =>
    handle('reason' in event ? event.reason : (event.error ?? event.message)),
  );
