declare const Blob: new (
  parts: Uint8Array[],
) => { stream(): { pipeThrough(to: unknown): unknown } };
declare const DecompressionStream: new (format: 'deflate') => unknown;
declare const Response: new (body: unknown) => { arrayBuffer(): Promise<ArrayBuffer> };

/** A table as it lies in a TrueType, OpenType or WOFF file. */
export interface StoredTable {
  bytes: Uint8Array;
  compressed: boolean;
}

/** The tables of a font file by tag. Throws if one reaches past the end of the file. */
export function storedTables(file: Uint8Array): Map<string, StoredTable> {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const tagAt = (at: number): string => String.fromCharCode(...file.subarray(at, at + 4));
  const woff = tagAt(0) === 'wOFF';
  const tables = new Map<string, StoredTable>();
  for (let i = 0; i < view.getUint16(woff ? 12 : 4); i++) {
    const entry = woff ? 44 + i * 20 : 12 + i * 16;
    const offset = view.getUint32(entry + (woff ? 4 : 8));
    const length = view.getUint32(entry + (woff ? 8 : 12));
    if (offset + length > file.length) throw new Error('the file ends too early');
    const compressed = woff && length < view.getUint32(entry + 12);
    tables.set(tagAt(entry), { bytes: file.subarray(offset, offset + length), compressed });
  }
  return tables;
}

export async function unpack({ bytes, compressed }: StoredTable): Promise<DataView> {
  if (!compressed) return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new DataView(await new Response(stream).arrayBuffer());
}
