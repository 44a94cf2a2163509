import { comparePixels } from '@ringshot/compare';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ShotSummary } from '../shots';
import { counted, titleOf } from '../wording';
import { pixelsOf, useImage } from './images';
import { Placeholder } from './picture';
import { Stage } from './stage';

export function Difference(props: { shot: ShotSummary; reference: ShotSummary }): JSX.Element {
  const { shot, reference } = props;
  const [own, other] = [useImage(shot), useImage(reference)];
  const [tolerance, setTolerance] = useState(0);
  const [ignoreAntialiasing, setIgnoreAntialiasing] = useState(false);
  const pair = useMemo(
    () => own && other && ([pixelsOf(own), pixelsOf(other)] as const),
    [own, other],
  );
  const result = useMemo(
    () => pair && comparePixels(...pair, { tolerance, ignoreAntialiasing }),
    [pair, tolerance, ignoreAntialiasing],
  );
  const draw = useMemo(
    () =>
      (canvas: HTMLCanvasElement | null): void => {
        if (!result || !canvas) return;
        const picture = new ImageData(result.diff.width, result.diff.height);
        picture.data.set(result.diff.data);
        canvas.getContext('2d')?.putImageData(picture, 0, 0);
      },
    [result],
  );
  if (!result) return <Placeholder hasFailed={own === null || other === null} />;

  const { width, height } = result.diff;
  const share = (100 * result.share).toFixed(2);
  const controls = (
    <>
      <output class="verdict">
        <b>{result.differing ? `${counted(result.differing, 'pixel')} (${share}%)` : 'No pixel'}</b>{' '}
        {result.differing > 1 ? 'differ' : 'differs'} from “{titleOf(reference)}”{' '}
        <span class="number">f{reference.frame}</span>
        {!result.sameSize && ', which has another size'}
      </output>
      <label class="slider">
        Tolerance
        <input
          type="range"
          max="0.3"
          step="0.01"
          value={tolerance}
          onInput={(event) => setTolerance(event.currentTarget.valueAsNumber)}
        />
        <span class="number">{tolerance.toFixed(2)}</span>
      </label>
      <label class="slider">
        <input
          type="checkbox"
          checked={ignoreAntialiasing}
          onChange={(event) => setIgnoreAntialiasing(event.currentTarget.checked)}
        />
        Ignore anti-aliasing
      </label>
    </>
  );
  return (
    <Stage width={width} height={height} controls={controls}>
      <canvas width={width} height={height} ref={draw} />
    </Stage>
  );
}
