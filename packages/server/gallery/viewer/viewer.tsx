import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, IconButton } from '../icon';
import { useShortcuts } from '../keys';
import { fileUrl, isVideo, type ShotSummary, useDetails } from '../shots';
import { titleOf } from '../wording';
import { Details } from './details';
import { Difference } from './difference';
import { Flip } from './flip';
import { Picture } from './picture';
import { SpritePlayer } from './sprite-player';
import { spritesOf } from './sprites';
import { ZoomContext, type ZoomState } from './zoom';

type Mode = 'view' | 'flip' | 'diff';

interface ViewerProps {
  shot: ShotSummary;
  /** What the arrow keys go through. */
  shots: ShotSummary[];
  all: ShotSummary[];
  pinned: ShotSummary | undefined;
  onPin(shot: ShotSummary | undefined): void;
  onOpen(shot: ShotSummary | undefined): void;
}

/** The pinned shot, else the one before in the same key. */
function referenceFor({ shot, all, pinned }: ViewerProps): ShotSummary | undefined {
  if (isVideo(shot)) return undefined;
  if (pinned && pinned.file !== shot.file) return pinned;
  return all.slice(all.indexOf(shot) + 1).find((at) => at.key === shot.key && !isVideo(at));
}

export function Viewer(props: ViewerProps): JSX.Element {
  const { shot, shots, pinned, onPin, onOpen } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const download = useRef<HTMLAnchorElement>(null);
  const details = useDetails(shot);
  // Held here, so that one detail stays in view from shot to shot and from mode to mode.
  const zoom = useState<ZoomState>();
  const [wanted, setMode] = useState<Mode>('view');
  const reference = referenceFor(props);
  const mode = reference ? wanted : 'view';
  const index = shots.indexOf(shot);
  const isPinned = pinned?.file === shot.file;
  const sprites = spritesOf(details);

  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.focus();
  }, []);
  const go = (to: number) => (): void => onOpen(shots[to] ?? shot);
  const togglePin = (): void => onPin(isPinned || isVideo(shot) ? undefined : shot);
  useShortcuts({
    ArrowLeft: go(index - 1),
    ArrowRight: go(index + 1),
    Home: go(0),
    End: go(shots.length - 1),
    p: togglePin,
    v: () => setMode('view'),
    f: () => setMode('flip'),
    d: () => setMode(mode === 'diff' ? 'view' : 'diff'),
    s: () => download.current?.click(),
  });

  const modeButton = (value: Mode, label: string): JSX.Element => (
    <button
      type="button"
      aria-pressed={mode === value}
      disabled={value !== 'view' && !reference}
      title={reference ? `${label} (${label[0]})` : 'Pin another picture to compare with it'}
      onClick={() => setMode(value)}
    >
      {label}
    </button>
  );

  return (
    <dialog
      class="viewer"
      ref={dialog}
      tabIndex={-1}
      aria-label={titleOf(shot)}
      onClose={() => onOpen(undefined)}
    >
      <header>
        <IconButton icon="close" label="Close" shortcut="Esc" onClick={() => onOpen(undefined)} />
        <h2>{titleOf(shot)}</h2>
        <div class="segments">
          {modeButton('view', 'View')}
          {modeButton('flip', 'Flip')}
          {modeButton('diff', 'Diff')}
        </div>
        <IconButton
          icon="pin"
          label="Pin to compare with"
          shortcut="P"
          pressed={isPinned}
          disabled={isVideo(shot)}
          onClick={togglePin}
        />
        <a class="button" ref={download} href={fileUrl(shot)} download="" title="Download (S)">
          <Icon name="download" /> Download
        </a>
        <nav class="pager" aria-label="Shots">
          <IconButton icon="left" label="Newer" shortcut="←" onClick={go(index - 1)} />
          <output class="number">
            {index + 1} / {shots.length}
          </output>
          <IconButton icon="right" label="Older" shortcut="→" onClick={go(index + 1)} />
        </nav>
      </header>
      <ZoomContext.Provider value={zoom}>
        {reference && mode === 'flip' ? (
          <Flip shot={shot} reference={reference} />
        ) : reference && mode === 'diff' ? (
          <Difference key={shot.file + reference.file} shot={shot} reference={reference} />
        ) : sprites ? (
          <SpritePlayer key={shot.file} shot={shot} sprites={sprites} />
        ) : (
          <Picture shot={shot} />
        )}
      </ZoomContext.Provider>
      <Details shot={shot} details={details} />
    </dialog>
  );
}
