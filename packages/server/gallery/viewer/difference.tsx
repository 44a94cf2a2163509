import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ShotSummary } from '../shots';
import { counted, titleOf } from '../wording';
import { comparePixels, readPair } from './compare-pixels';
import { useImage } from './images';
import { Placeholder } from './picture';
import { Stage } from './stage';

export function Difference(props: { shot: ShotSummary; reference: ShotSummary }): JSX.Element {
  const { shot, reference } = props;
  const [own, other] = [useImage(shot), useImage(reference)];
  const [tolerance, setTolerance] = useState(0);
  const pair = useMemo(() => own && other && readPair(own, other), [own, other]);
  const result = useMemo(() => pair && comparePixels(pair, tolerance), [pair, tolerance]);
  const draw = useMemo(
    () =>
      (canvas: HTMLCanvasElement | null): void =>
        void (result && canvas?.getContext('2d')?.putImageData(result.picture, 0, 0)),
    [result],
  );
  if (!result) return <Placeholder hasFailed={own === null || other === null} />;

  const { width, height } = result.picture;
  const share = ((100 * result.differing) / (width * height)).toFixed(2);
  const isResized = own?.width !== other?.width || own?.height !== other?.height;
  const controls = (
    <>
      <output class="verdict">
        <b>{result.differing ? `${counted(result.differing, 'pixel')} (${share}%)` : 'No pixel'}</b>{' '}
        {result.differing > 1 ? 'differ' : 'differs'} from “{titleOf(reference)}”{' '}
        <span class="number">f{reference.frame}</span>
        {isResized && ', which has another size'}
      </output>
      <label class="slider">
        Tolerance
        <input
          type="range"
          max="64"
          value={tolerance}
          onInput={(event) => setTolerance(event.currentTarget.valueAsNumber)}
        />
        <span class="number">{tolerance}</span>
      </label>
    </>
  );
  return (
    <Stage width={width} height={height} controls={controls}>
      <canvas width={width} height={height} ref={draw} />
    </Stage>
  );
}
