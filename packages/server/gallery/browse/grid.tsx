import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useShortcuts } from '../keys';
import type { ShotSummary } from '../shots';
import { useSize } from '../size';
import { counted } from '../wording';
import { Card } from './card';
import { layOut } from './layout';

/** Further down than this, new shots wait behind a button instead of shifting the cards. */
const NEAR_THE_TOP = 80;

interface GridProps {
  shots: ShotSummary[];
  opened: ShotSummary | undefined;
  pinned: ShotSummary | undefined;
  hrefOf(shot: ShotSummary): string;
}

/** Only the cards in view exist, so the size of the folder makes no difference. */
export function Grid({ shots: all, opened, pinned, hrefOf }: GridProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const view = useSize(scroller);
  const [scroll, setScroll] = useState({ top: 0, newest: Infinity });
  const [selection, setSelection] = useState<{ file?: string; takesFocus?: boolean }>({});
  const shots = useMemo(
    () => all.filter((shot) => shot.timestamp <= scroll.newest),
    [all, scroll.newest],
  );
  const layout = layOut(view, shots.length);
  const selected = Math.max(
    shots.findIndex(({ file }) => file === selection.file),
    0,
  );

  // The grid follows the viewer, so that closing it leaves the focus on the shot last seen.
  const followed = opened?.file;
  useLayoutEffect(() => {
    if (followed) return () => setSelection({ file: followed, takesFocus: true });
  }, [followed]);
  useLayoutEffect(() => {
    if (!selection.takesFocus) return;
    const card = scroller.current?.querySelector<HTMLElement>('[tabindex="0"]');
    card?.scrollIntoView({ block: 'nearest' });
    card?.focus();
  }, [selection]);

  const select = (index: number): void =>
    setSelection({
      file: shots[Math.min(Math.max(index, 0), shots.length - 1)]?.file,
      takesFocus: true,
    });
  const step = (by: number) => (): void =>
    select(document.activeElement?.matches('.card') ? selected + by : selected);
  useShortcuts(
    opened
      ? {}
      : {
          ArrowLeft: step(-1),
          ArrowRight: step(1),
          ArrowUp: step(-layout.columns),
          ArrowDown: step(layout.columns),
          PageUp: step(-layout.page),
          PageDown: step(layout.page),
          Home: () => select(0),
          End: () => select(shots.length),
        },
  );

  function onScroll(): void {
    const top = scroller.current?.scrollTop ?? 0;
    setScroll({ top, newest: top > NEAR_THE_TOP ? (shots[0]?.timestamp ?? Infinity) : Infinity });
  }

  // The selected card stays when it is scrolled out of view, or the focus would be lost with it.
  const indices = [...new Set([...layout.near(scroll.top), selected])].sort((a, b) => a - b);
  return (
    <div class="grid" ref={scroller} onScroll={onScroll}>
      {all.length > shots.length && (
        <button type="button" class="button news" onClick={() => scroller.current?.scrollTo(0, 0)}>
          {counted(all.length - shots.length, 'new shot')}
        </button>
      )}
      <div class="cards" style={`height:${layout.height}px`}>
        {indices.map((index) => {
          const shot = shots[index];
          return (
            shot && (
              <Card
                key={shot.file}
                shot={shot}
                href={hrefOf(shot)}
                box={layout.boxOf(index)}
                isSelected={index === selected}
                isPinned={shot.file === pinned?.file}
                onFocus={() => setSelection({ file: shot.file })}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
