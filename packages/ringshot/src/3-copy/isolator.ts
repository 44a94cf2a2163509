import { createReader, type FrameReader, type Rect, type Source } from '@ringshot/readback';
import type { Adapter, View } from '../api/adapter';

export interface Isolator {
  /** Has the adapter draw an entity alone, and returns the reader of the target that holds it. */
  draw(entity: unknown, view: View<unknown> & { region: Rect }): FrameReader;
  close(): void;
}

export function createIsolator(adapter: Adapter<unknown, unknown>): Isolator {
  let target: Source | undefined;
  let reader: FrameReader | undefined;
  return {
    draw(entity, view) {
      const drawnTo = adapter.isolate?.(entity, view) as Source;
      if (!reader || drawnTo !== target) {
        reader?.close();
        reader = createReader(drawnTo);
        target = drawnTo;
      }
      return reader;
    },
    close: () => reader?.close(),
  };
}
