import { readFileSync } from 'node:fs';

/** Font files of every kind that is read, as paths within node_modules. */
export const FONTS = {
  'DejaVu Sans': 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  Roboto: '@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf',
  Inter: '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf',
  'a variable font': 'source-code-pro/VF/SourceCodeVF-Upright.ttf',
  'a variable CFF2 font': 'source-code-pro/VF/SourceCodeVF-Upright.otf',
  'a CFF .otf': 'source-code-pro/OTF/SourceCodePro-Regular.otf',
  'a .woff': '@fontsource/inter/files/inter-latin-400-normal.woff',
};
export const COLOUR_EMOJI = '@fontsource/noto-color-emoji/files/noto-color-emoji-1-400-normal.woff';
export const WOFF2 = '@fontsource/inter/files/inter-latin-400-normal.woff2';

export function fontBytes(path) {
  return readFileSync(new URL(`../node_modules/${path}`, import.meta.url));
}
