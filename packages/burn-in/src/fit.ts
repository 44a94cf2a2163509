/** Tells the width of a line of text, in ems. */
export type Measure = (text: string) => number;

/** The pixels that a label may use. */
export interface Room {
  width: number;
  height: number;
}

/** The whole-pixel measures of a line and of the dark plate behind it. */
export function lineMetrics(size: number): { height: number; baseline: number; inset: number } {
  // Fixed shares of the em, as the line spacing that fonts declare is often far too generous.
  return {
    height: Math.ceil(size * 1.25),
    baseline: Math.round(size * 0.96),
    inset: Math.ceil(size / 5),
  };
}

const SMALLEST_LEGIBLE = 9;
// Longer words, and scripts written without spaces, are broken sooner than shrunk.
const LONGEST_WHOLE_WORD = 16;

/** The pieces between which a line may break. */
function words(text: string): string[] {
  return text
    .split(/(?<=[ _/-])(?! )/)
    .flatMap((word) => (word.length > LONGEST_WHOLE_WORD ? [...word] : word));
}

function wrap(pieces: string[], fits: (text: string) => boolean): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && !fits(line + piece)) {
      lines.push(line);
      line = '';
    }
    line = (line + piece).trimStart();
  }
  return line ? [...lines, line] : lines;
}

function endWith(ellipsis: string, line: string, fits: (text: string) => boolean): string {
  const characters = [...line.trimEnd()];
  while (characters.length > 0 && !fits(characters.join('') + ellipsis)) characters.pop();
  return characters.join('') + ellipsis;
}

/**
 * Wraps the parts at the largest size, up to `fontSize`, at which they take no more than half of
 * the room's height. At the smallest legible size they may take all of it, and are then cut short.
 */
export function fit(
  parts: string[],
  room: Room,
  fontSize: number,
  measure: Measure,
  ellipsis: string,
): { size: number; lines: string[] } {
  const fitsAt =
    (size: number) =>
    (text: string): boolean =>
      measure(text) * size + 2 * lineMetrics(size).inset <= room.width;
  const smallest = Math.min(fontSize, SMALLEST_LEGIBLE);

  let size = Math.min(fontSize, room.height);
  for (; size > smallest; size = Math.floor(size * 0.95)) {
    const lines = parts.flatMap((part) => wrap(words(part), fitsAt(size)));
    const allowed = lines.length === 1 ? room.height : room.height / 2;
    if (lines.length * lineMetrics(size).height <= allowed && lines.every(fitsAt(size))) {
      return { size, lines };
    }
  }

  const fits = fitsAt(smallest);
  let free = fits(`M${ellipsis}`) ? Math.floor(room.height / lineMetrics(smallest).height) : 0;
  const lines = parts.slice(0, free).flatMap((part, i, shown) => {
    const wrapped = wrap(
      words(part).flatMap((word) => (fits(word) ? word : [...word])),
      fits,
    );
    // Each later part keeps a line.
    const kept = wrapped.slice(0, free - (shown.length - 1 - i));
    free -= kept.length;
    if (kept.length < wrapped.length) kept.push(endWith(ellipsis, kept.pop() as string, fits));
    return kept;
  });
  return { size: smallest, lines };
}
