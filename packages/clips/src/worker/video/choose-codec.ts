import { even } from '../../even';
import type { Size } from '../../sheet-grid';

export interface VideoSettings {
  container: 'webm' | 'mp4';
  bitrate: number;
  /** A hint of the frames a second. */
  framerate: number;
  /** The encoder must keep up with a running game. */
  live: boolean;
}

/** The codecs that a container can hold. What its players are surest to play comes first. */
function codecsFor({ container, live }: VideoSettings, { width, height }: Size): string[] {
  // A level says how large a picture the player must expect: up to 1080p, 4K or 8K.
  const level = [2 ** 21, 2 ** 23, Infinity].findIndex((most) => width * height <= most);
  const vp9 = `vp09.00.${['41', '51', '61'][level]}.08`;
  const av1 = `av01.0.${['09', '13', '17'][level]}M.08`;
  const h264 = `avc1.42e0${['2a', '34', '3e'][level]}`;
  if (container === 'mp4') return [h264, vp9, av1];
  // In software, VP9 takes so long that it cannot keep up with a game on two cores.
  return live ? ['vp8', vp9, av1] : [vp9, 'vp8', av1];
}

/** What this browser says that it can encode that size with, for that container. Best first. */
export async function* supportedConfigs(
  size: Size,
  settings: VideoSettings,
): AsyncGenerator<VideoEncoderConfig> {
  if (typeof VideoEncoder !== 'function') return;
  const { bitrate, framerate, live } = settings;
  // A hardware encoder takes no core from a running game. A software one is best for the bytes.
  const kinds: HardwareAcceleration[] = live
    ? ['prefer-hardware', 'no-preference']
    : ['no-preference'];
  for (const hardwareAcceleration of kinds) {
    for (const codec of codecsFor(settings, size)) {
      const config: VideoEncoderConfig = {
        codec,
        width: even(size.width),
        height: even(size.height),
        bitrate: Math.round(bitrate),
        framerate,
        latencyMode: live ? 'realtime' : 'quality',
        hardwareAcceleration,
      };
      const answer = await VideoEncoder.isConfigSupported(config).catch(() => undefined);
      if (answer?.supported) yield config;
    }
  }
}
