import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { IconButton } from '../icon';
import { useShortcuts } from '../keys';
import type { ShotSummary } from '../shots';
import { useImage } from './images';
import { Placeholder } from './picture';
import type { Sprite } from './sprites';
import { Stage } from './stage';

/** Plays a sprite sheet through its atlas, at the times that the frames were taken. */
export function SpritePlayer(props: { shot: ShotSummary; sprites: Sprite[] }): JSX.Element {
  const { shot, sprites } = props;
  const image = useImage(shot);
  const [index, setIndex] = useState(0);
  const [isPlaying, setPlaying] = useState(true);
  const [showsSheet, setShowsSheet] = useState(false);
  const count = sprites.length;
  const { source, target, frame, duration } = sprites[index] as Sprite;

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => setIndex((index + 1) % count), duration);
    return () => clearTimeout(timer);
  }, [isPlaying, index, count, duration]);
  const toggle = (): void => setPlaying(!isPlaying);
  function seek(to: number): void {
    setPlaying(false);
    setIndex((to + count) % count);
  }
  useShortcuts({ ' ': toggle, ',': () => seek(index - 1), '.': () => seek(index + 1) });
  if (!image) return <Placeholder hasFailed={image === null} />;

  const { width, height } = showsSheet ? image : { width: target.w, height: target.h };
  function draw(canvas: HTMLCanvasElement | null): void {
    const context = canvas?.getContext('2d');
    if (!context || !image) return;
    const { x, y, w, h } = source;
    context.clearRect(0, 0, width, height);
    if (showsSheet) context.drawImage(image, 0, 0);
    else context.drawImage(image, x, y, w, h, target.x, target.y, w, h);
  }
  const controls = (
    <>
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={toggle}
      />
      <label class="slider">
        <input
          type="range"
          aria-label="Frame"
          max={count - 1}
          value={index}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
        <span class="number">f{frame ?? index}</span>
      </label>
      <button
        type="button"
        class="button"
        aria-pressed={showsSheet}
        onClick={() => setShowsSheet(!showsSheet)}
      >
        Whole sheet
      </button>
    </>
  );
  return (
    <Stage width={width} height={height} controls={controls}>
      <canvas width={width} height={height} ref={draw} />
    </Stage>
  );
}
