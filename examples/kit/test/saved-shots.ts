import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMetadata } from '@ringshot/encoders';
import { decodePng, pixelAt } from '@ringshot/testkit';
import { expect, vi } from 'vitest';

// A busy machine with a software GPU may draw only a few frames a second.
vi.setConfig({ testTimeout: 300_000 });

function savedPaths(output, key) {
  const folder = join(output, key);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => /\.(png|webm)$/.test(name)).map((name) => join(folder, name));
}

/** A saved file's metadata, and for a PNG its pixels, as another decoder sees them. */
export function readShot(path) {
  const bytes = readFileSync(path);
  return { path, ...readMetadata(bytes), ...(path.endsWith('.png') && decodePng(bytes)) };
}

/** Waits for the earliest shot of a key whose file name holds `text`. */
export function savedShot(output, key, text = '') {
  const find = () => {
    const paths = savedPaths(output, key).sort();
    const path = paths.find((path) => path.slice(output.length).includes(text));
    if (!path) throw new Error(`No shot of "${key}" with "${text}" in its name was saved.`);
    return readShot(path);
  };
  return vi.waitFor(find, { timeout: 290_000, interval: 200 });
}

/** The places of all pixels that pass `matches(red, green, blue)`. */
export function findPixels({ width, data }, matches) {
  const found = [];
  for (let at = 0; at < data.length; at += 4) {
    if (!matches(data[at], data[at + 1], data[at + 2])) continue;
    found.push({ x: (at / 4) % width, y: Math.floor(at / 4 / width) });
  }
  return found;
}

/** Matches one colour, given as `0xrrggbb`. */
export const colour = (rgb) => (red, green, blue) => ((red << 16) | (green << 8) | blue) === rgb;

/**
 * Checks that `crop` is a small part of the same frame as `full`, and holds every pixel of the
 * entity's own colour. The top `labelRows` rows are left to the burnt-in text.
 */
export function expectEntityShot(crop, full, isEntity, labelRows = 0) {
  const { x, y, width, height } = crop.region;
  expect(crop.frame).toBe(full.frame);
  expect([crop.width, crop.height]).toEqual([width, height]);
  expect(width * height).toBeLessThan((full.width * full.height) / 4);

  let differing = 0;
  for (let row = labelRows; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (`${pixelAt(crop, column, row)}` !== `${pixelAt(full, x + column, y + row)}`) differing++;
    }
  }
  expect(differing).toBe(0);

  const entity = findPixels(full, isEntity);
  expect(entity.length).toBeGreaterThan(100);
  const outside = (at) => at.x < x || at.y < y || at.x >= x + width || at.y >= y + height;
  expect(entity.filter(outside)).toEqual([]);
}

/** Presses the hotkey, and waits for the shot that it takes. */
export async function hotkeyShot({ page, output }) {
  const before = savedPaths(output, 'default');
  await page.keyboard.press('F9');
  const isNew = (path) => !before.includes(path);
  const path = await vi.waitUntil(() => savedPaths(output, 'default').find(isNew), 60_000);
  return readShot(path);
}
