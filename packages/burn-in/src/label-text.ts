import type { BurnInOptions, Label } from './types';

// A label is for a glance, and must leave the picture visible.
const MAX_CHARACTERS = 200;

/** One line's worth of printable characters, whatever `text` holds. */
function printable(text: string, ellipsis: string): string {
  const characters = [
    ...text
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      // Fonts place an accent well only on the composed letter.
      .normalize('NFC'),
  ];
  const kept = characters.slice(0, MAX_CHARACTERS).join('');
  return characters.length > MAX_CHARACTERS ? kept + ellipsis : kept;
}

/** The parts of the label that show, each of which starts a line. */
export function labelText(
  label: Label,
  shown: Required<BurnInOptions>,
  ellipsis: string,
): string[] {
  const parts = [
    shown.showFrame && label.frame !== undefined ? `#${label.frame}` : '',
    shown.showKey ? label.key : '',
    shown.showDescription ? label.description : '',
  ];
  return parts.map((part) => printable(String(part ?? ''), ellipsis)).filter(Boolean);
}
