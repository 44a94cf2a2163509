import { useLayoutEffect } from 'preact/hooks';

/** Runs single-key shortcuts, except while the user types or works a slider or a video. */
export function useShortcuts(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
      const target = event.target as Element;
      const isTaken =
        target.matches('input[type=search]') ||
        (target.matches('input, video') && /^(Arrow|Home|End| )/.test(event.key)) ||
        (target.matches('button') && event.key === ' ');
      if (!action || isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}
