import { even } from '../even';
import type { FrameInfo, Gap, Packet } from '../frames';
import { timeOf } from '../output/describe-clip';
import { type ClipJob, finishClip } from '../output/make-clip';
import { fitContainer, makeVideo } from '../output/mux-video';
import { createPace } from '../output/pace';
import { writeHeld } from '../output/write-held';
import { storeFile, withWarning } from '../output/writer';
import type { ClipOptions, ClipResult } from '../types';
import { cutVideo } from './cut-video';
import type { Stored } from './packet-ring';
import { unpack } from './unpack';

const LOSSY =
  'The replay is held as video, so these frames are lossy. For exact ones, give createReplay a length.';

export interface Recording {
  frames: Stored[];
  gaps: Gap[];
  cover: FrameInfo | undefined;
  /** Samples that are not in the clip, but without which its first cannot be unpacked. */
  lead?: Stored[];
}

async function mux(
  { shots, trackFor }: ClipJob,
  options: ClipOptions,
  recording: Recording,
  held: Packet[],
): Promise<ClipResult> {
  const { frames } = recording;
  const pace = createPace('video', options);
  const packets = frames.map((info, at) => ({
    ...(held[at] as Packet),
    time: pace.place(timeOf(info, frames[0] as Stored, options), false) as number,
  }));
  const video = await makeVideo({ packets, frames, end: pace.end() }, options, trackFor);
  return withWarning(await storeFile(shots, options, video, recording), video.warning);
}

/** Makes a clip of compressed frames: a video from the packets as they are, anything else by decoding. */
export async function writePackets(
  job: ClipJob,
  options: ClipOptions,
  recording: Recording,
  isolated: boolean,
): Promise<ClipResult> {
  const { lead = [] } = recording;
  const packets = [...lead, ...recording.frames].map(({ packet }) => packet);
  const isVideo = options.output === 'video';
  const { maxSize = Infinity } = job;
  const isSmallEnough = recording.frames.every(
    ({ width, height }) => even(Math.max(width, height)) <= maxSize,
  );
  if (isVideo && isSmallEnough && fitContainer(packets, options)) {
    const cut = lead.length ? await cutVideo(job, options, lead, recording.frames) : packets;
    // The new encoder may differ from the replay's, or leave a frame out.
    if (cut.length === recording.frames.length && fitContainer(cut, options))
      return finishClip(options, recording, () => mux(job, options, recording, cut));
  }
  const pixels = unpack([...lead, ...recording.frames], () => job.worker(options), lead.length);
  const result = await writeHeld(job, options, { ...recording, pixels, shared: false }, isolated);
  return withWarning(result, !isVideo && packets.some(({ config }) => config) ? LOSSY : undefined);
}
