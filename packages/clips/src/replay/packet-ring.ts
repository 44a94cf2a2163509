import type { FrameInfo, Gap, Packet } from '../frames';

/** `order` counts all samples, those that became gaps too. */
export type Stored = FrameInfo & { order: number; packet: Packet };
export type Missed = Gap & { order: number };

/** What the ring held when `follow` was called, and all that it has been given since. */
export interface Copy {
  samples: Stored[];
  gaps: Missed[];
}

const MAX_GAPS = 10_000;

/**
 * Holds the last `seconds` of packets. It forgets a key frame at a time, with those that need it.
 * It is on the game's thread, so that the packets outlive a crash of the worker that made them.
 */
export class PacketRing {
  samples: Stored[] = [];
  gaps: Missed[] = [];
  bytes = 0;
  /** Whether `maxBytes` has pushed out frames that were still wanted. */
  shortOfRoom = false;
  private wasEverShort = false;
  private readonly copies = new Set<Copy>();

  constructor(
    private readonly seconds: number,
    private readonly maxBytes: number,
    private readonly onFirstShortage: () => void,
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
    this.forgetOldest();
    if (this.shortOfRoom && !this.wasEverShort) this.onFirstShortage();
    this.wasEverShort ||= this.shortOfRoom;
    if (!this.samples.length) return false;
    for (const { samples } of this.copies) samples.push(sample);
    return true;
  }

  private forgetOldest(): void {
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
  }

  miss(gap: Missed): void {
    if (this.gaps.push(gap) > MAX_GAPS) this.gaps.shift();
    for (const { gaps } of this.copies) gaps.push(gap);
  }

  /** A copy that grows with the ring, and forgets nothing, until `unfollow`. */
  follow(): Copy {
    const copy = { samples: [...this.samples], gaps: [...this.gaps] };
    this.copies.add(copy);
    return copy;
  }

  unfollow(copy: Copy): void {
    this.copies.delete(copy);
  }

  clear(): void {
    this.samples = [];
    this.gaps = [];
    this.bytes = 0;
  }
}
