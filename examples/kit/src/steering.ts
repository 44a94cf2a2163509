/** What the player asks for. Each axis runs from -1 to 1, with y pointing down the screen. */
export interface Stick {
  x: number;
  y: number;
  action?: boolean;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The shorter turn from one heading to another, in radians. */
export function turnBetween(from: number, to: number): number {
  return Math.atan2(Math.sin(to - from), Math.cos(to - from));
}
