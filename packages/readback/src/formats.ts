/** The colour formats that `toPixels` converts. */
export const BYTES_PER_TEXEL: Record<string, number | undefined> = {
  rgba8unorm: 4,
  'rgba8unorm-srgb': 4,
  bgra8unorm: 4,
  'bgra8unorm-srgb': 4,
  rgb10a2unorm: 4,
  rg11b10ufloat: 4,
  rgba16float: 8,
  rgba32float: 16,
};
