import { sanitizeName } from '@ringshot/storage';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  ['boss defeated!', 'boss_defeated'],
  ['frame 100 @ 60fps', 'frame_100__60fps'],
  ['../../etc/passwd', 'etcpasswd'],
  ['C:\\a\tb\n', 'Ca_b_'],
  ['ボス撃破', 'ボス撃破'],
  ['नमस्ते', 'नमस्ते'],
  ['e\u0301', 'é'],
  ['a\u202Eb\u3164', 'ab'],
  ['__proto__', '__proto__'],
  ['CON', 'CON_'],
  ['lpt¹.', 'lpt¹_'],
  ['console', 'console'],
  ['', ''],
  ['..', ''],
  ['🎉❤️👩‍🚀', ''],
  ['x'.repeat(10_000), 'x'.repeat(80)],
  ['𠮷'.repeat(10_000), '𠮷'.repeat(20)],
])('%j gives %j', (text, name) => {
  expect(sanitizeName(text)).toBe(name);
});

test('any text gives a short, well-formed name that sanitising again leaves alone', () => {
  const text = fc.string({
    unit: fc.oneof(fc.string({ unit: 'binary' }), fc.string()),
    size: '+1',
  });
  fc.assert(
    fc.property(text, (input) => {
      const name = sanitizeName(input);
      expect(name).toMatch(/^[\p{L}\p{M}\p{N}_-]*$/u);
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(80);
      expect(sanitizeName(name)).toBe(name);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
