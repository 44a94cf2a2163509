import { type Config, settingsFor } from '@ringshot/config/object';
import type { Color } from '../../4-encode/messages';
import { hexColor, pageColor } from './css-color';

const NO_PAGE =
  'background = "page" needs a canvas on a page, so it is left out. Give a colour, such as "#87ceeb".';

export interface Background {
  /** The config says something, if only `none`. */
  isSet?: boolean;
  color?: Color;
  warning?: string;
}

/** What the shots of `key` lie on right now. With no key: what the config says for all. */
export function backgroundFor(
  config: Config,
  key: string | undefined,
  canvas: unknown,
): Background {
  const { background } = key === undefined ? config : settingsFor(config, key);
  if (!background || background === 'none') return { isSet: !!background };
  if (background !== 'page') return { isSet: true, color: hexColor(background) };
  return (canvas as Element)?.isConnected
    ? { isSet: true, color: pageColor(canvas as Element) }
    : { warning: NO_PAGE };
}
