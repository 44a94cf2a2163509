import { concat, hasText, latin1, type OwnedBytes } from '../bytes';
import { type Block, LABEL } from './container';

// A video's index holds offsets into the file, so our block goes where it moves nothing: the end.

/** The last block of a type that players skip, and that opens with our label. */
export function findOurs<Type>(
  bytes: Uint8Array,
  blocks: Iterable<Block<Type>>,
  skipped: Type,
): Block<Type> | undefined {
  let ours: Block<Type> | undefined;
  for (const block of blocks) {
    const { type, content, end } = block;
    if (type === skipped && content + LABEL.length <= end && hasText(bytes, content, LABEL)) {
      ours = block;
    }
  }
  return ours;
}

export function jsonIn(bytes: Uint8Array, ours?: Block<unknown>): Uint8Array | undefined {
  return ours && bytes.subarray(ours.content + LABEL.length, ours.end);
}

export function append(
  bytes: Uint8Array,
  earlier: Block<unknown> | undefined,
  header: Uint8Array[],
  json: Uint8Array,
): OwnedBytes {
  const isLast = earlier?.end === bytes.length;
  const kept = isLast ? bytes.subarray(0, earlier.start) : bytes;
  const file = concat([kept, ...header, latin1(LABEL), json]);
  // Another program has added to the file since, so the old block is blanked where it stands.
  return earlier && !isLast ? file.fill(0, earlier.content, earlier.end) : file;
}
