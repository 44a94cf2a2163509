import { mustBe } from '../../report/errors';
import { listen } from './listen';

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;

/** Throws on a malformed hotkey. Returns a function that starts to listen and gives the undo. */
export function parseHotkey(hotkey: string): (canvas: unknown, press: () => void) => () => void {
  const held = String(hotkey)
    .toLowerCase()
    .split(/\s*\+\s*(?=.)/);
  const key = held.pop();
  if (!key || held.some((name) => !MODIFIERS.includes(name as 'ctrl'))) {
    throw mustBe('invalid-option', 'hotkey', 'a key such as F9 or Ctrl+Shift+P', hotkey);
  }
  // Some layouts need Shift to type a sign at all.
  const checked = MODIFIERS.filter(
    (name) => name !== 'shift' || /^[a-z]/.test(key) || held.includes(name),
  );

  // Windows keeps the key-down of Print Screen to itself, and other systems send both.
  const eventName = key === 'printscreen' ? 'keyup' : 'keydown';

  return (canvas, press) => {
    const listener = (event: KeyboardEvent): void => {
      const target = event.composedPath()[0] as HTMLElement;
      const typing =
        event.key?.length === 1 && (target.isContentEditable || target.matches?.('input,textarea'));
      // With Alt or Shift the character changes, so the physical key counts too.
      const names = [
        event.key,
        event.code,
        held.length ? event.code?.replace(/^(Key|Digit)/, '') : '',
      ];
      if (typing || !names.some((name) => name?.toLowerCase() === key)) return;
      if (checked.some((name) => event[`${name}Key`] !== held.includes(name))) return;
      event.preventDefault();
      if (!event.repeat) press();
    };
    return listen(canvas, [eventName], listener, true);
  };
}
