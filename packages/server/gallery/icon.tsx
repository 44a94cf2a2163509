import type { JSX } from 'preact';

const PATHS = {
  search: 'M9 15A6 6 0 1 0 9 3a6 6 0 0 0 0 12Zm4.5-1.5L17 17',
  close: 'M5 5l10 10M15 5L5 15',
  left: 'M12.5 4.5L7 10l5.5 5.5',
  right: 'M7.5 4.5L13 10l-5.5 5.5',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  pin: 'M7 3h6M8 3v5l-3 4h10l-3-4V3M10 12v5',
  plus: 'M10 5v10M5 10h10',
  minus: 'M5 10h10',
  play: 'M7 4.5v11l9-5.5Z',
  pause: 'M7 5v10M13 5v10',
};

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  shortcut: string;
  disabled?: boolean;
  pressed?: boolean;
  onClick(): void;
}

export function IconButton(props: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="button square"
      aria-label={props.label}
      aria-pressed={props.pressed}
      title={`${props.label} (${props.shortcut})`}
      disabled={props.disabled}
      onClick={props.onClick}
    >
      <Icon name={props.icon} />
    </button>
  );
}
