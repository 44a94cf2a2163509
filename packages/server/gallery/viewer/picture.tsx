import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fileUrl, isVideo, type ShotSummary } from '../shots';
import { titleOf } from '../wording';
import { useImage } from './images';
import { Stage } from './stage';

/** Stands in for a stage while its files load, or says that they cannot be shown. */
export function Placeholder({ hasFailed }: { hasFailed: boolean }): JSX.Element {
  return (
    <section class="scene centred">
      {hasFailed && <p>This file is damaged or gone, or this browser cannot show it.</p>}
    </section>
  );
}

function Video({ shot }: { shot: ShotSummary }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  if (hasFailed) return <Placeholder hasFailed />;
  return (
    <section class="scene centred">
      <video src={fileUrl(shot)} controls autoplay loop muted onError={() => setFailed(true)} />
    </section>
  );
}

function Still({ shot }: { shot: ShotSummary }): JSX.Element {
  const loaded = useImage(shot);
  // The last picture stays until the next has loaded, so that stepping through does not flash.
  const last = useRef(loaded);
  if (loaded !== undefined) last.current = loaded;
  const image = last.current;
  if (!image) return <Placeholder hasFailed={image === null} />;
  return (
    <Stage width={image.width} height={image.height}>
      <img src={image.src} alt={titleOf(shot)} draggable={false} />
    </Stage>
  );
}

/** One shot as it is. The browser plays an APNG by itself. */
export function Picture({ shot }: { shot: ShotSummary }): JSX.Element {
  return isVideo(shot) ? <Video key={shot.file} shot={shot} /> : <Still shot={shot} />;
}
