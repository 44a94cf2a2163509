import type { Stick } from './steering';

type Control = 'left' | 'right' | 'up' | 'down' | 'action';

const CONTROLS: Record<string, Control> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  KeyA: 'left',
  KeyD: 'right',
  KeyW: 'up',
  KeyS: 'down',
  Space: 'action',
};

/** Call the result once a frame. It gives nothing until the player first presses a game key. */
export function watchKeyboard(): () => Stick | undefined {
  const held = new Set<Control>();
  // A tap can begin and end between two frames.
  const tapped = new Set<Control>();
  let playing = false;

  addEventListener('keydown', (event) => {
    const control = CONTROLS[event.code];
    if (!control || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    held.add(control);
    tapped.add(control);
    playing = true;
    document.body.classList.add('playing');
  });
  addEventListener('keyup', (event) => held.delete(CONTROLS[event.code] as Control));
  addEventListener('blur', () => held.clear());

  const push = (control: Control): number => Number(held.has(control) || tapped.has(control));
  return () => {
    if (!playing) return undefined;
    const x = push('right') - push('left');
    const y = push('down') - push('up');
    const action = push('action') > 0;
    tapped.clear();
    return { x, y, action };
  };
}
