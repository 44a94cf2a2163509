/** sRGB and Display P3 share this transfer curve. */
export function toLinear(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

const STEPS = 16_383;
let encodedBytes: Uint8Array | undefined;

/** Linear light as an sRGB byte, clamped. A table, since a power for each channel is slow. */
export function linearToByte(linear: number): number {
  encodedBytes ??= Uint8Array.from({ length: STEPS + 1 }, (_, step) => {
    const value = step / STEPS;
    return Math.round(
      255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055),
    );
  });
  return linear >= 1 ? 255 : linear > 0 ? (encodedBytes[Math.round(linear * STEPS)] as number) : 0;
}

export function unitToByte(value: number): number {
  return value >= 1 ? 255 : value > 0 ? Math.round(value * 255) : 0;
}

export type Texel = [r: number, g: number, b: number, a: number];

/** Linear Display P3 to linear sRGB, in place. Both have the D65 white point. */
export function p3ToSrgb(texel: Texel): void {
  const [r, g, b] = texel;
  texel[0] = 1.2249402 * r - 0.2249402 * g;
  texel[1] = -0.042057 * r + 1.042057 * g;
  texel[2] = -0.0196376 * r - 0.078636 * g + 1.0982736 * b;
}
