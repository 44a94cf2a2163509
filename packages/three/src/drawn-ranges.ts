import type { Material, Mesh } from 'three';

/** The first element and the end of a run in a geometry's index or, without one, its vertices. */
export type Range = [start: number, end: number];

/** False for the ways in which games hide a hit box or an occluder. */
function shows(material: Material | undefined): boolean {
  if (!material?.visible || !material.colorWrite) return false;
  // A shader of the game's own need not heed `opacity`.
  const { isShaderMaterial, opacityNode, fragmentNode } = material as unknown as Record<
    string,
    unknown
  >;
  const heedsOpacity = !isShaderMaterial && !opacityNode && !fragmentNode;
  return !(material.transparent && material.opacity === 0 && heedsOpacity);
}

/** The parts of an object's geometry that leave colour. None for a group, a light or a bone. */
export function drawnRanges({ geometry, material }: Partial<Mesh>): Range[] {
  const total = (geometry?.index ?? geometry?.attributes.position)?.count;
  if (!geometry?.attributes.position || !total) return [];
  const { drawRange, groups } = geometry;
  const parts = Array.isArray(material)
    ? groups.filter((group) => shows(material[group.materialIndex ?? 0]))
    : shows(material)
      ? [drawRange]
      : [];
  const last = Math.min(total, drawRange.start + drawRange.count);
  return parts
    .map(
      ({ start, count }): Range => [
        Math.max(start, drawRange.start),
        Math.min(start + count, last),
      ],
    )
    .filter(([start, end]) => start < end);
}
