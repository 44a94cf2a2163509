import { burnIn, loadBuiltInFont, loadFont } from '@ringshot/burn-in';
import { pixelAt } from '@ringshot/testkit';
import fc from 'fast-check';
import opentype from 'opentype.js';
import { describe, expect, test } from 'vitest';
import { COLOUR_EMOJI, FONTS, fontBytes } from './fonts';

const font = await loadFont(fontBytes(FONTS.Roboto));
const ALL = { showKey: true, showDescription: true };
const GREY = [128, 128, 128, 255];
const CORNERS = ['upper-left', 'upper-right', 'lower-left', 'lower-right'];

function draw(width, height, label, options = {}, colour = GREY, using = font) {
  const data = new Uint8Array(Buffer.alloc(width * height * 4, Buffer.from(colour)));
  burnIn({ width, height, data }, using, label, options);
  return { width, height, data };
}
const describing = (description, width = 300, height = 60) =>
  draw(width, height, { description }, ALL);
const same = (a, b) => Buffer.from(a.data).equals(b.data);

/** How far the pixels that pass `counts` stay from each edge. */
function margins({ width, height, data }, counts = (red) => red !== 128) {
  const box = { left: width, top: height, right: width, bottom: height };
  for (let i = 0; i < width * height; i++) {
    if (!counts(data[i * 4])) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.min(box.right, width - 1 - x);
    box.bottom = Math.min(box.bottom, height - 1 - y);
  }
  return box;
}

/** A font whose "A" is these rectangles, in hundredths of an em; `true` reverses the winding. */
function fontOfRectangles(...rectangles) {
  const path = new opentype.Path();
  for (const [from, to, reversed] of rectangles) {
    const points = [
      [from, from],
      [to, from],
      [to, to],
      [from, to],
    ];
    if (reversed) points.reverse();
    for (const [i, [x, y]] of points.entries()) path[i ? 'lineTo' : 'moveTo'](x, y);
    path.close();
  }
  const glyphs = [
    new opentype.Glyph({ name: '.notdef', advanceWidth: 100, path: new opentype.Path() }),
    new opentype.Glyph({ name: 'A', unicode: 65, advanceWidth: 100, path }),
  ];
  const metrics = { unitsPerEm: 100, ascender: 80, descender: -20 };
  return loadFont(
    new opentype.Font({
      familyName: 'Boxes',
      styleName: 'Regular',
      ...metrics,
      glyphs,
    }).toArrayBuffer(),
  );
}

describe('placement', () => {
  test.each(CORNERS)('%s, at the padding', (position) => {
    const box = margins(draw(400, 300, { frame: 7 }, { position, padding: 12 }));
    const [row, column] = position.split('-');
    expect([box[row === 'upper' ? 'top' : 'bottom'], box[column]]).toEqual([12, 12]);
    expect(Math.max(box.top, box.bottom)).toBeGreaterThan(250);
  });

  test('by default only the frame shows, upper right, at size 18 and padding 5', () => {
    const picture = draw(400, 300, { frame: 7, key: 'k', description: 'd' });
    expect(same(picture, draw(400, 300, { description: '#7' }, { ...ALL, fontSize: 18 }))).toBe(
      true,
    );
    expect(margins(picture)).toMatchObject({ top: 5, right: 5 });
  });

  test('each part that shows takes a line', () => {
    const label = { frame: 7, key: 'k', description: 'd' };
    const heights = [{}, { showKey: true }, ALL, { ...ALL, showFrame: false }].map(
      (options) => 295 - margins(draw(400, 300, label, options)).bottom,
    );
    expect(heights).toEqual([23, 46, 69, 46]);
    expect(draw(9, 9, label, { showFrame: false }).data).toEqual(draw(9, 9, {}).data);
  });

  test('capitals are as tall as the font says at the given size', () => {
    const { top, bottom } = margins(
      draw(400, 300, { key: 'H' }, { ...ALL, fontSize: 100 }),
      (red) => red > 140,
    );
    expect(300 - top - bottom).toBe(71);
  });
});

describe('below', () => {
  function below(width, height, label, options = {}, colour = GREY) {
    const data = new Uint8Array(Buffer.alloc(width * height * 4, Buffer.from(colour)));
    const all = { ...ALL, position: 'below', ...options };
    return burnIn({ width, height, data }, font, label, all);
  }
  const sizeOf = ({ width, height }) => [width, height];
  const ink = (picture) => margins(picture, (red) => red > 128);

  test('leaves the whole picture at the top left, over a black band with the label', () => {
    const picture = below(200, 30, { frame: 7, key: 'hero' });
    expect(sizeOf(picture)).toEqual([200, 30 + 2 * 23 + 2 * 5]);
    expect(picture.data.subarray(0, 200 * 30 * 4).every((v, i) => v === GREY[i % 4])).toBe(true);
    expect(pixelAt(picture, 199, 30)).toEqual([0, 0, 0, 255]);
    expect(ink(picture).top).toBeGreaterThan(35);
  });

  test.each([
    [GREY, [0, 0, 0, 255]],
    [
      [128, 128, 128, 99],
      [0, 0, 0, 0],
    ],
  ])('widens a sprite of %j with %j, and keeps the text at its size', (colour, beside) => {
    const label = { frame: 7, description: 'special move' };
    const [narrow, wide] = [8, 400].map((width) => below(width, 8, label, {}, colour));
    expect([pixelAt(narrow, 7, 7), pixelAt(narrow, 8, 7)]).toEqual([colour, beside]);
    expect(narrow.height).toBe(wide.height);
    expect(narrow.width - ink(narrow).right).toBe(400 - ink(wide).right);
    expect(ink(narrow).right).toBeLessThan(12);
  });

  test.each([18, 200])('the frames of a clip have one size, with a fontSize of %i', (fontSize) => {
    const sizes = [9, 10, 111_111].map((frame) => sizeOf(below(8, 8, { frame }, { fontSize })));
    expect(new Set(sizes.map(String)).size).toBe(1);
  });

  test('long text and huge settings make a band of bounded size, and no text makes none', () => {
    const huge = { fontSize: 1e9, padding: 1e9 };
    for (const options of [{}, huge]) {
      const picture = below(8, 8, { frame: 1, description: 'word '.repeat(2000) }, options);
      expect(Math.max(...sizeOf(picture))).toBeLessThan(500);
    }
    expect(sizeOf(below(8, 8, {}))).toEqual([8, 8]);
  });
});

test('the built-in font has Latin, Greek and Cyrillic', async () => {
  const builtIn = await loadBuiltInFont();
  const drawn = (key) => draw(50, 40, { key }, ALL, GREY, builtIn);
  const letters = [...'#09AzßéŁőğșệ€…ΑΩάςЖяёїґђәң'];
  expect(letters.filter((letter) => same(drawn(letter), drawn('ボ')))).toEqual([]);
});

describe('fitting', () => {
  test('a whole label fits 64×64: its last letter shows', () => {
    const [a, b] = ['special_move', 'special_movo'].map((description) =>
      draw(64, 64, { frame: 123456, key: 'hero', description }, ALL),
    );
    expect(same(a, b)).toBe(false);
    expect(Math.min(...Object.values(margins(a)))).toBe(5);
  });

  test('10,000 characters are cut short, and leave room for the other parts and the picture', () => {
    const key = 'word '.repeat(2000);
    const [a, b] = ['a', 'b'].map((description) =>
      draw(64, 64, { frame: 1, key, description }, ALL),
    );
    expect(same(a, b)).toBe(false);
    expect(margins(describing('x'.repeat(10_000), 640, 360)).bottom).toBeGreaterThan(180);
  });

  test('a picture too small for a line stays as it is', () => {
    for (const [width, height] of [
      [1, 1],
      [500, 4],
      [4, 500],
    ]) {
      expect(same(draw(width, height, { frame: 1 }), draw(width, height, {}))).toBe(true);
    }
  });

  test('any text at any size stays off the edges', () => {
    const side = fc.integer({ min: 36, max: 160 });
    const text = fc.oneof(
      fc.string({ maxLength: 300, size: 'max' }),
      fc.string({ unit: 'binary' }),
    );
    const size = fc.constantFrom(1, 8.5, 18, 40, 1e9);
    const property = fc.property(
      side,
      side,
      text,
      text,
      size,
      fc.constantFrom(...CORNERS),
      (width, height, key, description, fontSize, position) => {
        const picture = draw(
          width,
          height,
          { frame: 9, key, description },
          { ...ALL, fontSize, position },
        );
        const { left, ...others } = margins(picture);
        expect(Math.min(left, ...Object.values(others))).toBeGreaterThanOrEqual(3);
        expect(left).toBeLessThan(width);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 40 });
  });
});

describe('characters', () => {
  test.each([
    ['line breaks and control characters are spaces', 'a\r\n\tb\0c\x1b', 'a b c'],
    ['invisible ones are dropped', 'a\u200d\ufe0f\u202eb', 'ab'],
    ['accents are composed', 'e\u0301', 'é'],
    ['each that the font lacks is one box', 'ボ😀\ud800', 'ススス'],
  ])('%s', (_, text, equivalent) => {
    expect(same(describing(text), describing(equivalent))).toBe(true);
    expect(margins(describing(text), (red) => red > 200).top).toBeLessThan(20);
  });
});

test('a colour emoji, which has no outline, is a box like a missing character', async () => {
  const emoji = await loadFont(fontBytes(COLOUR_EMOJI));
  const [flag, missing] = ['🏁', 'ボ'].map((description) =>
    draw(100, 40, { description }, ALL, GREY, emoji),
  );
  expect(opentype.parse(Uint8Array.from(fontBytes(COLOUR_EMOJI)).buffer).hasChar('🏁')).toBe(true);
  expect(same(flag, missing)).toBe(true);
  expect(margins(flag, (red) => red > 200).top).toBeLessThan(20);
});

describe('ink', () => {
  test.each([0, 255])('is white on a dark plate over grey %i, with soft edges', (grey) => {
    const picture = draw(100, 40, { frame: 88 }, {}, [grey, grey, grey, 255]);
    const reds = new Set();
    for (let y = 5; y < 28; y++) for (let x = 60; x < 95; x++) reds.add(pixelAt(picture, x, y)[0]);
    expect(pixelAt(picture, 94, 5)[0]).toBeLessThanOrEqual(64);
    expect(reds.has(255)).toBe(true);
    expect(reds.size).toBeGreaterThan(30);
  });

  test('takes no colour from transparent pixels', () => {
    const picture = draw(100, 40, { frame: 88 }, {}, [255, 0, 0, 0]);
    const shown = Array.from({ length: 4000 }, (_, i) => pixelAt(picture, i, 0)).filter(
      (pixel) => pixel[3],
    );
    expect(shown.filter(([r, g, b]) => r !== g || g !== b)).toEqual([]);
    expect(shown).toContainEqual([255, 255, 255, 255]);
    expect(pixelAt(picture, 94, 5)).toEqual([0, 0, 0, 191]);
    expect(pixelAt(picture, 0, 39)).toEqual([255, 0, 0, 0]);
  });

  test.each([
    [
      'overlapping contours are solid',
      [
        [0, 40],
        [20, 60],
      ],
      1600 + 1600 - 400,
    ],
    [
      'a doubled contour does not thicken its edge',
      [
        [0, 41],
        [0, 41],
      ],
      41 * 41,
    ],
    [
      'a reversed contour is a hole',
      [
        [0, 60],
        [20, 40, true],
      ],
      3600 - 400,
    ],
  ])('%s', async (_, rectangles, area) => {
    const boxes = await fontOfRectangles(...rectangles);
    const { data } = draw(200, 200, { key: 'A' }, { ...ALL, fontSize: 50 }, [0, 0, 0, 255], boxes);
    const ink = data.reduce((sum, value, i) => (i % 4 ? sum : sum + value / 255), 0);
    expect(ink).toBeCloseTo(area / 4, 0);
  });
});

test.each([
  [{ position: 'top' }, /position.*upper-left.*top/],
  [{ padding: -1 }, /padding.*-1/],
  [{ fontSize: NaN }, /fontSize.*NaN/],
])('the option %j is refused by name', (options, message) => {
  expect(() => draw(9, 9, {}, options)).toThrow(
    expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(message) }),
  );
});

test('pixels of the wrong length, and a font that was not awaited, are refused', () => {
  expect(() => burnIn({ width: 2, height: 2, data: new Uint8Array(12) }, font, {})).toThrow(
    /2×2.*12 bytes/,
  );
  expect(() => draw(9, 9, {}, {}, GREY, Promise.resolve(font))).toThrow(
    /awaited result of loadFont/,
  );
});
