import type { JSX } from 'preact';
import type { ShotDetails } from '../shots';
import { clipKind, counted } from '../wording';

type Clip = NonNullable<ShotDetails['clip']>;

/** Beyond this, ticks would be thinner than a pixel. */
const MOST_TICKS = 120;

function gapsByCause({ gaps }: Clip): [code: string, frames: number[]][] {
  const causes = new Map<string, number[]>();
  for (const { code, frame } of gaps) {
    if (!causes.has(code)) causes.set(code, []);
    causes.get(code)?.push(frame);
  }
  return [...causes];
}

/** For each stretch of the clip, whether a frame of it is missing. */
function ticksOf({ frames, gaps }: Clip): { first: number; isGap: boolean }[] {
  const missing = new Set(gaps.map(({ frame }) => frame));
  const all = [...new Set([...frames, ...missing])].sort((a, b) => a - b);
  const stride = Math.ceil(all.length / MOST_TICKS);
  return Array.from({ length: Math.ceil(all.length / stride) }, (_, tick) => {
    const stretch = all.slice(tick * stride, (tick + 1) * stride);
    return { first: stretch[0] ?? 0, isGap: stretch.some((frame) => missing.has(frame)) };
  });
}

/** A clip's length, and where frames are missing from it and why. */
export function ClipFacts({ clip }: { clip: Clip }): JSX.Element {
  const seconds = ((clip.times.at(-1) ?? 0) / 1000).toFixed(2);
  return (
    <section>
      <h3>{clipKind(clip.output)}</h3>
      <p>
        {counted(clip.frames.length, 'frame')} over {seconds} s,{' '}
        {clip.gaps.length > 0 ? counted(clip.gaps.length, 'gap') : 'no gaps'}
      </p>
      <div class="timeline" aria-hidden="true">
        {ticksOf(clip).map(({ first, isGap }) => (
          <span key={first} class={isGap ? 'gap' : ''} title={`Frame ${first}`} />
        ))}
      </div>
      <ul class="gaps">
        {gapsByCause(clip).map(([code, frames]) => (
          <li key={code}>
            <code>{code}</code> at frame{frames.length > 1 && 's'} {frames.join(', ')}
          </li>
        ))}
      </ul>
    </section>
  );
}
