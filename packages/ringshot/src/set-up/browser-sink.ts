import { browserSink, httpSink, type Sink } from '@ringshot/storage';

export function chooseSink(server: string | undefined): Sink {
  return server ? httpSink({ url: server }) : browserSink();
}
