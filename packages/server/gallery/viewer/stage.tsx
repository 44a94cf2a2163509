import type { ComponentChildren, JSX } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { IconButton } from '../icon';
import { useShortcuts } from '../keys';
import { type Size, useSize } from '../size';
import { fit, rescale, stepScale, type Zoom, ZoomContext } from './zoom';

const PAN_STEP = 80;

interface StageProps extends Size {
  /** Drawn at the picture's size, zoomed and panned. */
  children: ComponentChildren;
  /** Floats above the picture. */
  controls?: ComponentChildren;
}

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

export function Stage({ width, height, children, controls }: StageProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const stage = useSize(element);
  const [chosen, choose] = useContext(ZoomContext);
  const [pointer, setPointer] = useState<[number, number]>();
  const isChosen = chosen?.width === width && chosen.height === height;
  const zoom = isChosen ? chosen : fit({ width, height }, stage);
  const { scale } = zoom;
  const left = Math.round(stage.width / 2 - zoom.x * scale);
  const top = Math.round(stage.height / 2 - zoom.y * scale);

  const set = ({ scale, x, y }: Zoom): void =>
    choose({ scale, x: clamp(x, width), y: clamp(y, height), width, height });
  const pan = (dx: number, dy: number): void =>
    set({ scale, x: zoom.x + dx / scale, y: zoom.y + dy / scale });
  const step = (direction: 1 | -1) => (): void => set(rescale(zoom, stepScale(scale, direction)));
  const reset = (): void => choose(undefined);
  const actualSize = (): void => set(rescale(zoom, 1));
  useShortcuts({
    '+': step(1),
    '=': step(1),
    '-': step(-1),
    '0': reset,
    '1': actualSize,
    h: () => pan(-PAN_STEP, 0),
    j: () => pan(0, PAN_STEP),
    k: () => pan(0, -PAN_STEP),
    l: () => pan(PAN_STEP, 0),
  });

  function place({ clientX, clientY }: MouseEvent): [number, number] {
    const box = element.current?.getBoundingClientRect();
    return [clientX - (box?.left ?? 0), clientY - (box?.top ?? 0)];
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const [x, y] = place(event);
    const wanted = scale * 2 ** (-event.deltaY / (event.ctrlKey ? 60 : 300));
    set(rescale(zoom, wanted, x - stage.width / 2, y - stage.height / 2));
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.buttons === 1) pan(-event.movementX, -event.movementY);
    setPointer(place(event));
  }

  const x = Math.floor(((pointer?.[0] ?? Number.NaN) - left) / scale);
  const y = Math.floor(((pointer?.[1] ?? Number.NaN) - top) / scale);
  return (
    <section class="scene">
      <div
        class="stage"
        ref={element}
        onWheel={onWheel}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setPointer(undefined)}
      >
        <div
          class={scale >= 1 ? 'sheet sharp' : 'sheet'}
          style={`left:${left}px;top:${top}px;width:${width * scale}px;height:${height * scale}px`}
        >
          {children}
        </div>
      </div>
      {controls && <div class="panel controls">{controls}</div>}
      {x >= 0 && y >= 0 && x < width && y < height && (
        <div class="panel position number">
          {x}, {y}
        </div>
      )}
      <div class="panel zoom">
        <IconButton icon="minus" label="Zoom out" shortcut="−" onClick={step(-1)} />
        <button type="button" class="button number" title="Actual size (1)" onClick={actualSize}>
          {Math.round(scale * 100)}%
        </button>
        <IconButton icon="plus" label="Zoom in" shortcut="+" onClick={step(1)} />
        <button type="button" class="button" title="Fit (0)" onClick={reset}>
          Fit
        </button>
      </div>
    </section>
  );
}
