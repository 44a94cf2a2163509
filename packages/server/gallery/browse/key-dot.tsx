import type { JSX } from 'preact';

/** A dot whose colour is the same for a key wherever it appears. */
export function KeyDot({ of }: { of: string }): JSX.Element {
  let hue = 0;
  for (const character of of) hue = (hue * 31 + (character.codePointAt(0) ?? 0) * 47) % 360;
  return <span class="dot" style={{ '--hue': String(hue) }} />;
}
