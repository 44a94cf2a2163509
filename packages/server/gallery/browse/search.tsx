import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../icon';
import { useShortcuts } from '../keys';
import type { ShotSummary } from '../shots';

/** The shots of a key that hold every word of the search, in their texts, name or data. */
export function matching(all: ShotSummary[], key: string | undefined, text: string): ShotSummary[] {
  const words = text.toLowerCase().match(/\S+/g) ?? [];
  const ofKey = key === undefined ? all : all.filter((shot) => shot.key === key);
  if (words.length === 0) return ofKey;
  return ofKey.filter(({ key, description, frame, file, clip, dataText }) => {
    const haystack = [key, description, `f${frame}`, file, clip?.output, dataText]
      .join('\n')
      .toLowerCase();
    return words.every((word) => haystack.includes(word));
  });
}

export function SearchBox(props: { text: string; onSearch(text: string): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ '/': () => input.current?.select() });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    event.stopPropagation();
    document.querySelector<HTMLElement>('.card[tabindex="0"]')?.focus();
  }

  return (
    <label class="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label="Search"
        placeholder="Description, frame or data"
        spellcheck={false}
        value={props.text}
        onInput={(event) => props.onSearch(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <kbd>/</kbd>
    </label>
  );
}
