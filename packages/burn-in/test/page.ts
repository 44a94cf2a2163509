import { burnIn, loadFont } from '@ringshot/burn-in';
import { drawSample } from './sample';

Object.assign(globalThis, {
  async sample(url) {
    const font = await loadFont(await (await fetch(url)).arrayBuffer());
    return [...drawSample(burnIn, font).data];
  },

  /** The text in white, as Chromium and as we draw it: for each, the ink in every column. */
  async inkProfiles(url, text, size) {
    const bytes = await (await fetch(url)).arrayBuffer();
    const family = `font${document.fonts.size}`;
    document.fonts.add(await new FontFace(family, bytes, { weight: '100 900' }).load());
    const [width, height] = [size * text.length, size * 2];
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.fillRect(0, 0, width, height);
    const ours = context.getImageData(0, 0, width, height);
    const options = { showDescription: true, position: 'upper-left', padding: 0, fontSize: size };
    burnIn(ours, await loadFont(bytes), { description: text }, options);

    context.font = `400 ${size}px ${family}`;
    context.fillStyle = 'white';
    context.textRendering = 'geometricPrecision';
    // Any spacing turns ligatures off, which we do not draw.
    context.letterSpacing = '0.001px';
    context.fillText(text, size / 5, size);
    return [context.getImageData(0, 0, width, height), ours].map(({ data }) => {
      const columns = Array(width).fill(0);
      for (let i = 0; i < width * height; i++) columns[i % width] += data[i * 4 + 1] / 255;
      return columns;
    });
  },
});
