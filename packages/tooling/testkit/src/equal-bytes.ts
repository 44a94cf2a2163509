// Runs before each test file.
import { expect } from 'vitest';

/** Vitest is slow to compare bytes one by one. What is not equal is still left to it. */
function areSameBytes(one: unknown, other: unknown): true | undefined {
  const isBytes = one instanceof Uint8Array || one instanceof Uint8ClampedArray;
  if (!isBytes || one.constructor !== other?.constructor) return undefined;
  const view = ({ buffer, byteOffset, length }: typeof one): Buffer =>
    Buffer.from(buffer, byteOffset, length);
  return view(one).equals(view(other as typeof one)) || undefined;
}

expect.addEqualityTesters([areSameBytes]);
