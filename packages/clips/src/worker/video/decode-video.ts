import { codedError, messageOf } from '@ringshot/errors';
import type { Pixels } from 'ringshot';
import type { Packet } from '../../frames';
import type { Size } from '../../sheet-grid';
import { readFrame } from './read-frame';
import { colorsFor } from './video-colors';

const MAX_AHEAD = 4;
const POLL_MS = 50;

/** The frames of packets that begin with a key frame, but for the first `skip`, each cut to `size`. */
export async function* decodeVideo(
  packets: Packet[],
  size: Size,
  skip: number,
): AsyncGenerator<Pixels> {
  const config = packets[0]?.config as VideoDecoderConfig;
  const decoded: Promise<Pixels>[] = [];
  let toSkip = skip;
  let failure: unknown;
  let wake: (() => void) | undefined;
  const fail = (error: unknown): void => {
    failure ??= error;
    wake?.();
  };
  const decoder = new VideoDecoder({
    // Android's decoders stall for as long as a frame is open.
    output(frame) {
      if (toSkip-- > 0) frame.close();
      else decoded.push(readFrame(frame, size, colorsFor(config.codec)));
      decoded.at(-1)?.catch(fail);
      wake?.();
    },
    error: fail,
  });
  const waiting = [...packets];

  // A decoder may want several packets before it gives a frame, so it is fed until one comes.
  function feed(): void {
    if (!waiting.length) return;
    for (const { key, time, bytes: data } of waiting.splice(
      0,
      MAX_AHEAD - decoder.decodeQueueSize,
    )) {
      const timestamp = Math.round(time * 1000);
      decoder.decode(new EncodedVideoChunk({ type: key ? 'key' : 'delta', timestamp, data }));
    }
    if (waiting.length) return;
    decoder.flush().then(() => fail(new Error('It left out a frame.')), fail);
  }

  try {
    decoder.configure(config);
    for (let index = skip; index < packets.length; index++) {
      while (!decoded.length) {
        if (failure) throw failure;
        feed();
        await new Promise<void>((resolve) => {
          wake = resolve;
          setTimeout(resolve, POLL_MS);
        });
      }
      yield await (decoded.shift() as Promise<Pixels>);
    }
  } catch (error) {
    const message = `The video decoder failed: ${messageOf(error)}`;
    throw codedError('encode-failed', message);
  } finally {
    if (decoder.state !== 'closed') decoder.close();
  }
}
