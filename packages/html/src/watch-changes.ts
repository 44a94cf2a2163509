// These change how an element looks, and leave no trace in the DOM.
const EVENTS = [
  'scroll',
  'load',
  'pointerover',
  'pointerout',
  'pointerdown',
  'pointerup',
  'focusin',
  'focusout',
];
const SUBTREE = { subtree: true, childList: true, attributes: true, characterData: true };

export interface Changes {
  /** A number that differs from the last one if the element may look different by now. */
  version(): number;
  stop(): void;
}

function shadowRootsIn(parent: Element | ShadowRoot): ShadowRoot[] {
  const parts = [parent as Element, ...parent.querySelectorAll('*')];
  return parts.flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  );
}

/** What raises no event: where it lies, the values of its fields, its animations and its fonts. */
function silentState(element: Element): string {
  const fields = [...element.querySelectorAll<HTMLInputElement>('input,textarea,select')];
  return JSON.stringify([
    element.getBoundingClientRect(),
    fields.map(({ value, checked }) => [value, checked]),
    element.getAnimations({ subtree: true }).map(({ currentTime }) => currentTime),
    [...element.ownerDocument.fonts].map(({ status }) => status),
    [innerWidth, innerHeight],
  ]);
}

/** Follows all that the look of `element` depends on, apart from the parts that `omits` names. */
export function watchChanges(element: Element, omits: (part: Element) => boolean): Changes {
  let version = 0;
  let stopped = false;
  let lastState: string | undefined;
  const changed = (): number => version++;
  const onEvent = ({ target }: Event): unknown => omits(target as Element) || changed();

  const observer = new MutationObserver(changed);
  observer.observe(element.ownerDocument.head, SUBTREE);
  // A class or a CSS variable further out restyles it too.
  for (let at = element.parentElement; at; at = at.parentElement)
    observer.observe(at, { attributes: true });
  observer.observe(element, SUBTREE);
  for (const type of EVENTS) element.addEventListener(type, onEvent, true);

  return {
    version() {
      if (stopped) return version;
      // Each time, since components come and go. An observer does not see into them by itself.
      for (const root of shadowRootsIn(element)) observer.observe(root, SUBTREE);
      const state = silentState(element);
      // Nothing tells when these get a new picture.
      const live = [...element.querySelectorAll('canvas,video')].some((part) => !omits(part));
      if (observer.takeRecords().length || live || state !== lastState) changed();
      lastState = state;
      return version;
    },
    stop() {
      stopped = true;
      observer.disconnect();
      for (const type of EVENTS) element.removeEventListener(type, onEvent, true);
    },
  };
}
