import type { Pixels } from '../pixels';

interface Pipeline {
  removeAlpha(): Pipeline;
  jpeg(options: object): Pipeline;
  toBuffer(): Promise<Uint8Array>;
}
type Sharp = (data: Pixels['data'], options: object) => Pipeline;

interface NodeProcess {
  argv: string[];
  cwd(): string;
  getBuiltinModule?(name: 'module'): { createRequire(from: string): (name: string) => Sharp };
}

/**
 * The application's sharp, from beside its script or its working directory. With no import in
 * sight, a bundler neither follows it nor fails on it, and it is found from a bundle too.
 */
function findSharp(): Sharp | undefined {
  const node = (globalThis as { process?: NodeProcess }).process;
  const modules = node?.getBuiltinModule?.('module');
  if (!node || !modules) return undefined;
  for (const from of [node.argv[1] ?? '', `${node.cwd()}/`]) {
    try {
      return modules.createRequire(from)('sharp');
    } catch {
      // Not installed there, or not for this platform.
    }
  }
  return undefined;
}

let found: { sharp?: Sharp } | undefined;

/** Nothing where sharp is not installed. */
export function encodeWithSharp(
  { width, height, data }: Pixels,
  quality: number,
): Promise<Uint8Array> | undefined {
  found ??= { sharp: findSharp() };
  return (
    found
      .sharp?.(data, { raw: { width, height, channels: 4 } })
      .removeAlpha()
      // Browsers, too, keep the full colour resolution only at the top quality.
      .jpeg({ quality, chromaSubsampling: quality === 100 ? '4:4:4' : '4:2:0' })
      .toBuffer()
  );
}
