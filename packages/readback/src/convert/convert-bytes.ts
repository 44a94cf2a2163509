export function swapRedAndBlue(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number;
    words[index] = (word & 0xff00ff00) | ((word & 255) << 16) | ((word >> 16) & 255);
  }
}

function scaled(word: number, factor: number, alpha: number): number {
  const red = (word & 255) * factor + 0.5;
  const green = ((word >> 8) & 255) * factor + 0.5;
  const blue = ((word >> 16) & 255) * factor + 0.5;
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Colour above its alpha is light. The alpha is raised to hold it, so that it shows on black. */
export function divideByAlpha(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number;
    if (word === 0 || word >>> 24 === 255) continue;
    const alpha = Math.max(word >>> 24, word & 255, (word >> 8) & 255, (word >> 16) & 255);
    words[index] = scaled(word, 255 / alpha, alpha);
  }
}

export function multiplyByAlpha(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number;
    const alpha = word >>> 24;
    if (alpha !== 255) words[index] = scaled(word, alpha / 255, alpha);
  }
}
