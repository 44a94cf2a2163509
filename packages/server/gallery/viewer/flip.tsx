import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useShortcuts } from '../keys';
import type { ShotSummary } from '../shots';
import { titleOf } from '../wording';
import { useImage } from './images';
import { Placeholder } from './picture';
import { Stage } from './stage';

/** Two shots in one place, one at a time: the eye catches what moves between them. */
export function Flip(props: { shot: ShotSummary; reference: ShotSummary }): JSX.Element {
  const { shot, reference } = props;
  const [showsReference, setShowsReference] = useState(true);
  const [own, other] = [useImage(shot), useImage(reference)];
  const flip = (): void => setShowsReference((shown) => !shown);
  useShortcuts({ f: flip, ' ': flip });
  if (!own || !other) return <Placeholder hasFailed={own === null || other === null} />;

  const width = Math.max(own.width, other.width);
  const height = Math.max(own.height, other.height);
  const layer = (image: HTMLImageElement, of: ShotSummary): JSX.Element => (
    <img
      src={image.src}
      alt={titleOf(of)}
      draggable={false}
      hidden={(of === reference) !== showsReference}
      style={`width:${(100 * image.width) / width}%;height:${(100 * image.height) / height}%`}
    />
  );
  const choice = (of: ShotSummary): JSX.Element => (
    <button
      type="button"
      aria-pressed={(of === reference) === showsReference}
      onClick={() => setShowsReference(of === reference)}
    >
      {titleOf(of)} <span class="number">f{of.frame}</span>
    </button>
  );
  const controls = (
    <>
      <div class="segments">
        {choice(reference)}
        {choice(shot)}
      </div>
      <kbd>F</kbd>
    </>
  );
  return (
    <Stage width={width} height={height} controls={controls}>
      {layer(other, reference)}
      {layer(own, shot)}
    </Stage>
  );
}
