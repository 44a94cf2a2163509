import { browserSink, httpSink, type Sink } from '@ringshot/storage';
import type { Host } from './platform';

export function chooseSink({ server }: Host): Sink {
  return server ? httpSink({ url: server }) : browserSink();
}
