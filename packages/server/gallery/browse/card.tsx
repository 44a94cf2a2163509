import type { JSX } from 'preact';
import { Icon } from '../icon';
import { fileUrl, isVideo, type ShotSummary } from '../shots';
import { clipKind, counted, keyName, shortTime, titleOf } from '../wording';
import { KeyDot } from './key-dot';

/** Pictures below this size are enlarged, and should show their pixels rather than a blur. */
const SMALL = 200;

interface CardProps {
  shot: ShotSummary;
  href: string;
  box: { left: number; top: number; width: number; height: number };
  isSelected: boolean;
  isPinned: boolean;
  onFocus(): void;
}

function Preview({ shot }: { shot: ShotSummary }): JSX.Element {
  if (isVideo(shot)) {
    return (
      <video
        src={fileUrl(shot)}
        preload="metadata"
        muted
        loop
        onPointerEnter={(event) => event.currentTarget.play().catch(() => {})}
        onPointerLeave={(event) => event.currentTarget.pause()}
      />
    );
  }
  const isSmall = Math.max(shot.width ?? SMALL, shot.height ?? SMALL) < SMALL;
  return (
    <img
      class={isSmall ? 'small' : ''}
      src={fileUrl(shot)}
      alt=""
      loading="lazy"
      decoding="async"
    />
  );
}

export function Card({ shot, href, box, isSelected, isPinned, onFocus }: CardProps): JSX.Element {
  const { clip } = shot;
  const { left, top, width, height } = box;
  return (
    <a
      class="card"
      href={href}
      tabIndex={isSelected ? 0 : -1}
      style={`left:${left}px;top:${top}px;width:${width}px;height:${height}px`}
      onFocus={onFocus}
    >
      <span class="preview">
        <Preview shot={shot} />
        <span class="badges">
          {isPinned && (
            <span class="badge accent">
              <Icon name="pin" /> Pinned
            </span>
          )}
          {clip && (
            <span class="badge">
              <Icon name="play" /> {clipKind(clip.output)} · {clip.frames}
            </span>
          )}
          {!!clip?.gaps && <span class="badge warning">{counted(clip.gaps, 'gap')}</span>}
        </span>
      </span>
      <span class="title">{titleOf(shot)}</span>
      <span class="facts">
        <KeyDot of={shot.key} />
        <span class="name">{keyName(shot.key)}</span>
        <span class="number">
          f{shot.frame} · {shortTime(shot.timestamp)}
        </span>
      </span>
    </a>
  );
}
