import type { FrameInfo } from '../frames';
import { PACKET_MS, type SoundPacket } from './types';

const SILENCE = Uint8Array.of(0xfc, 0xff, 0xfe);

/**
 * The packet for each 20 ms of a video: the sound made while its frame was on screen, or silence.
 * A jump is heard, so packets follow each other for as long as they are less than one out of step.
 * Sound has the frames' clock and is laid only at a save, so a pause or a gap cannot shift it.
 */
export function laySound(
  packets: SoundPacket[],
  frames: Pick<FrameInfo, 'clock' | 'timestamp'>[],
  end: number,
): Uint8Array[] {
  const start = frames[0]?.clock ?? 0;
  const laid: Uint8Array[] = [];
  let shown = 0;
  let next = 0;
  let inStep = false;
  for (let time = start; time < start + end; time += PACKET_MS) {
    while ((frames[shown + 1]?.clock ?? Infinity) <= time) shown++;
    const { clock, timestamp } = frames[shown] as FrameInfo;
    const lateness = (): number =>
      (packets[next]?.timestamp ?? Infinity) - (timestamp + time - clock);
    if (!inStep || Math.abs(lateness()) >= PACKET_MS) {
      while (lateness() < -PACKET_MS / 2) next++;
      inStep = lateness() <= PACKET_MS / 2;
    }
    laid.push(inStep ? (packets[next++] as SoundPacket).bytes : SILENCE);
  }
  return laid;
}
