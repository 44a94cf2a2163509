import type { OwnedBytes } from '../bytes';
import { brokenFile } from '../errors';

/** The kinds of file that ringshot writes. An animated PNG is `png`. */
export type Format = 'png' | 'jpeg' | 'gif' | 'webm' | 'mp4';

/** What `inspectFile` finds. */
export interface FileInfo {
  format: Format;
  /** In pixels, as the file's header states it. */
  width: number;
  /** In pixels, as the file's header states it. */
  height: number;
}

/** Opens our block in every format. */
export const LABEL = 'ringshot\0';

/** The structure of one format. Every method takes untrusted bytes that `matches` accepted. */
export interface Container {
  matches(bytes: Uint8Array): boolean;
  /** Throws unless the file is whole. */
  inspect(bytes: Uint8Array): FileInfo;
  /** The stored JSON. */
  read(bytes: Uint8Array): Uint8Array | undefined;
  /** A copy that holds `json`, and no earlier block of ours. */
  write(bytes: Uint8Array, json: Uint8Array): OwnedBytes;
}

/** A chunk, segment, element or box: its header runs from `start`, its content from `content`. */
export interface Block<Type> {
  type: Type;
  start: number;
  content: number;
  end: number;
}

const MAX_BLOCKS = 2 ** 20;

/** Ends the walk through a file that is made of millions of empty blocks. */
export function checkCount(format: string, count: number): void {
  if (count >= MAX_BLOCKS) throw brokenFile(format, 'it is over the limit of 2^20 blocks');
}

/** The bytes from `from` on, without some blocks. */
export function without(bytes: Uint8Array, from: number, blocks: Block<unknown>[]): Uint8Array[] {
  const starts = [from, ...blocks.map(({ end }) => end)];
  return starts.map((start, index) => bytes.subarray(start, blocks[index]?.start));
}
