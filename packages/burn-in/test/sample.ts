/** A label with every part, wrapped, on a picture of varied colour and alpha. */
export function drawSample(burnIn, font) {
  const data = Uint8Array.from({ length: 120 * 90 * 4 }, (_, i) => (i * 7919) % 251);
  const pixels = { width: 120, height: 90, data };
  const label = { frame: 42, key: 'Tö ボス', description: 'Hello affinity 42' };
  burnIn(pixels, font, label, { showKey: true, showDescription: true });
  return pixels;
}
