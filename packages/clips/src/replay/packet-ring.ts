import type { FrameInfo, Gap, Packet } from '../frames';

/** `order` counts all samples, those that became gaps too. */
export type Stored = FrameInfo & { order: number; packet: Packet };
export type Missed = Gap & { order: number };

const MAX_GAPS = 10_000;

/** Holds the last `seconds` of packets. It forgets a key frame at a time, with those that need it. */
export class PacketRing {
  samples: Stored[] = [];
  gaps: Missed[] = [];
  bytes = 0;
  /** Whether `maxBytes` has pushed out frames that were still wanted. */
  shortOfRoom = false;

  constructor(
    private readonly seconds: number,
    private readonly maxBytes: number,
  ) {}

  /** Milliseconds from the sample at `index` to the newest. */
  span(index = 0): number {
    return (this.samples.at(-1)?.clock ?? 0) - (this.samples[index]?.clock ?? 0);
  }

  /** Returns false if it cannot be held: it, or the key frame that it needs, is past `maxBytes`. */
  add(sample: Stored): boolean {
    if (!this.samples.length && !sample.packet.key) return false;
    this.samples.push(sample);
    this.bytes += sample.packet.bytes.length;
    const wanted = this.seconds * 1000;
    while (this.samples.length) {
      const next = this.samples.findIndex(({ packet }, index) => index > 0 && packet.key);
      const needless = next > 0 && this.span(next) >= wanted;
      if (!needless && this.bytes <= this.maxBytes) break;
      this.shortOfRoom = !needless;
      for (const { packet } of this.samples.splice(0, next > 0 ? next : Infinity))
        this.bytes -= packet.bytes.length;
      const since = this.samples[0]?.order ?? 0;
      this.gaps = this.gaps.filter(({ order }) => order > since);
    }
    return this.samples.length > 0;
  }

  miss(gap: Missed): void {
    if (this.gaps.push(gap) > MAX_GAPS) this.gaps.shift();
  }

  clear(): void {
    this.samples = [];
    this.gaps = [];
    this.bytes = 0;
  }
}
