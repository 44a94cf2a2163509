/** What the game needs of a 2D context. That of a page, a worker or a Node canvas fits. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | 'beginPath'
  | 'createLinearGradient'
  | 'ellipse'
  | 'fillRect'
  | 'fillStyle'
  | 'globalAlpha'
  | 'lineCap'
  | 'lineTo'
  | 'lineWidth'
  | 'restore'
  | 'rotate'
  | 'roundRect'
  | 'save'
  | 'scale'
  | 'strokeStyle'
  | 'translate'
> & { canvas: { width: number; height: number }; fill(): void; stroke(): void };

type Paint = Pen['fillStyle'];

export function oval(pen: Pen, paint: Paint, x: number, y: number, rx: number, ry = rx): void {
  pen.fillStyle = paint;
  pen.beginPath();
  pen.ellipse(x, y, rx, ry, 0, 0, Math.PI * 2);
  pen.fill();
}

/** A bar with round ends, centred on `x` and `y`. */
export function pill(pen: Pen, paint: Paint, x: number, y: number, w: number, h: number): void {
  pen.fillStyle = paint;
  pen.beginPath();
  pen.roundRect(x - w / 2, y - h / 2, w, h, Math.min(w, h) / 2);
  pen.fill();
}

/** `corners` holds x and y by turns. */
export function polygon(pen: Pen, paint: Paint, corners: number[]): void {
  pen.fillStyle = paint;
  pen.beginPath();
  for (let at = 0; at < corners.length; at += 2) pen.lineTo(corners[at] ?? 0, corners[at + 1] ?? 0);
  pen.fill();
}

/** A gradient from the row `top` down to the row `bottom`. */
export function fade(pen: Pen, top: number, bottom: number, ...colours: string[]): Paint {
  const gradient = pen.createLinearGradient(0, top, 0, bottom);
  for (const [index, colour] of colours.entries()) {
    gradient.addColorStop(index / (colours.length - 1), colour);
  }
  return gradient;
}
