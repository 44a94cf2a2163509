import { browserSink, httpSink } from '@ringshot/storage';
import { scenarios, shot } from './sink-scenarios';

/** The least of a game: it saves a shot whose red is 77 when it is asked for one. */
function play(url: string) {
  const sink = httpSink({ url });
  sink.open({
    capture: async ({ key, description }) => ({
      ok: true,
      shot: { path: await sink.save(await shot(77, key, description)) },
    }),
    save: async () => {},
  });
  return sink;
}

Object.assign(globalThis, { browserSink, httpSink, play, scenarios, shot });
