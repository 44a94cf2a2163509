import { captureSequence, createReplay, type Replay } from '@ringshot/clips';
import { BlobSource, Input, WEBM } from 'mediabunny';
import type { CaptureResult, Shot } from 'ringshot';
import { type Scroller, type ScrollerOptions, startScroller } from './scroller';

export type Recorder = 'nothing' | 'replay' | 'sound' | 'persist' | 'MediaRecorder';

let game: Scroller;
let replay: Replay | undefined;
/** What MediaRecorder has given. */
let parts: Blob[] = [];
let stop: (() => unknown) | undefined;

export async function prepareScroller(options: ScrollerOptions = {}): Promise<void> {
  game = await startScroller(options);
}

/** Gives the frames drawn and the samples taken. */
export async function scroll(seconds: number): Promise<{ frames: number; samples: number }> {
  const end = performance.now() + seconds * 1000;
  const before = game.shots.stats().requested;
  const frames = await game.playWhile(() => performance.now() < end);
  return { frames, samples: game.shots.stats().requested - before };
}

/** Ends the recorder before, and starts this one. */
export async function record(recorder: Recorder, maxBytes?: number): Promise<void> {
  await stop?.();
  stop = undefined;
  if (recorder === 'MediaRecorder') {
    const stream = game.canvas.captureStream(30);
    const media = new MediaRecorder(stream, { mimeType: 'video/webm;codecs=vp8' });
    parts = [];
    media.ondataavailable = ({ data }) => parts.push(data);
    media.start(1000);
    stop = () => stream.getTracks()[0]?.stop();
  } else if (recorder !== 'nothing') {
    const audio = recorder === 'sound' ? new OscillatorNode(new AudioContext()) : undefined;
    audio?.start();
    const extras = { audio, persist: recorder === 'persist', maxBytes };
    replay = createReplay(game.shots, { seconds: 30, every: 2, ...extras });
    stop = () => [replay?.close(), (audio?.context as AudioContext | undefined)?.close()];
  }
}

/** The shot, and the milliseconds for which the game went on meanwhile. */
async function whilePlaying(request: Promise<CaptureResult>): Promise<[Shot, number]> {
  const start = performance.now();
  let end = 0;
  request.then(() => (end = performance.now()));
  await game.playWhile(() => !end);
  const result = await request;
  if (!result.ok) throw result.error;
  game.shots.clear();
  return [result.shot, end - start];
}

export async function timeShot(): Promise<number> {
  return (await whilePlaying(game.shots.capture()))[1];
}

export interface Saved {
  heldBytes: number;
  heldSeconds: number;
  ms: number;
  frames: number;
  gaps: number;
}

export async function saveReplay(): Promise<Saved> {
  const { bytes: heldBytes = 0, seconds: heldSeconds = 0 } = (replay as Replay).stats();
  const [{ clip }, ms] = await whilePlaying((replay as Replay).save({ output: 'video' }));
  const { frames = [], gaps = [] } = clip ?? {};
  return { heldBytes, heldSeconds, ms, frames: frames.length, gaps: gaps.length };
}

/** The frames a second in the recorder's video, and the samples that a replay has dropped. */
export async function recorded(recorder: Recorder): Promise<{ rate: number; dropped: number }> {
  if (recorder === 'nothing') return { rate: 0, dropped: 0 };
  const saved = recorder !== 'MediaRecorder' && (replay as Replay).save({ output: 'video' });
  const [shot] = saved ? await whilePlaying(saved) : [];
  const source = new BlobSource(new Blob(shot ? [shot.bytes] : parts));
  const track = await new Input({ source, formats: [WEBM] }).getPrimaryVideoTrack();
  const stats = await track?.computePacketStats();
  return { rate: stats?.averagePacketRate ?? 0, dropped: shot?.clip?.gaps.length ?? 0 };
}

/** Gives the video's bytes and gaps. */
export async function filmSequence(count: number): Promise<number[]> {
  const filming = captureSequence(game.shots, { output: 'video', count, every: 2 });
  const [{ bytes, clip }] = await whilePlaying(filming);
  return [bytes.length, clip?.gaps.length ?? 0];
}
