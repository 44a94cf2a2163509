declare const console: { warn(message: string): void };

export function warnOnConsole(message: string): void {
  console.warn(`ringshot: ${message}`);
}

/** A user's text, short and safe to print on a terminal. */
export function printable(text: string): string {
  return (text.length > 80 ? `${text.slice(0, 80)}...` : text).replace(
    /\p{C}/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${printable(value)}"`;
  if (Array.isArray(value)) return 'a list';
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    let left = Number.POSITIVE_INFINITY;
    row = row.map((above, at, last) => {
      const replaced = at ? (last[at - 1] as number) + +(letter !== to[at - 1]) : left;
      left = Math.min(above + 1, left + 1, replaced);
      return left;
    });
  }
  return row.pop() as number;
}

/** The known name that `name` most likely stands for. */
export function nearest(name: string, known: string[]): string | undefined {
  const typed = name.slice(0, 40).toLowerCase();
  // A name that holds the typed one wins, so that "dir" finds outputDir.
  const cost = (other: string): number => (other.includes(typed) ? 0 : editDistance(typed, other));
  return known.sort((a, b) => cost(a.toLowerCase()) - cost(b.toLowerCase()))[0];
}
