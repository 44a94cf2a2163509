/** How red, green and blue become luma and chroma, and what the frames and the file say of that. */
export interface VideoColors {
  /** Left to itself, Firefox encodes one and declares another. */
  space: VideoColorSpaceInit;
  /** The weights of red, green and blue, for 8 bits in the limited range, as fractions of 2^15. */
  luma: Weights;
  blue: Weights;
  red: Weights;
  /** The way back: red by red chroma, green by red chroma, green by blue, and blue by blue. */
  back: readonly [number, number, number, number];
}
type Weights = readonly [number, number, number];

// The values are sRGB's. Called BT.709, they are shown paler by players that manage colour.
const SPACE = { primaries: 'bt709', transfer: 'iec61966-2-1', fullRange: false } as const;

const BT709: VideoColors = {
  space: { ...SPACE, matrix: 'bt709' },
  luma: [5983, 20_127, 2032],
  blue: [-3298, -11_094, 14_392],
  red: [14_392, -13_072, -1320],
  back: [1.7927, -0.5329, -0.2132, 2.1124],
};

const BT601: VideoColors = {
  space: { ...SPACE, matrix: 'smpte170m' },
  luma: [8414, 16_520, 3208],
  blue: [-4857, -9535, 14_392],
  red: [14_392, -12_052, -2340],
  back: [1.596, -0.813, -0.3918, 2.0172],
};

/** VP8 knows only BT.601, and ffmpeg decodes it so whatever the file says. */
export const colorsFor = (codec: string): VideoColors => (codec === 'vp8' ? BT601 : BT709);

/**
 * Says in a VP9 key frame that it is BT.709. Firefox leaves that open, and players that go by the
 * stream then guess. The three bits follow the first byte and the sync code.
 */
export function markVp9(keyFrame: Uint8Array): void {
  const byte = keyFrame[4] as number;
  if (byte >> 5 === 0) keyFrame[4] = byte | (2 << 5);
}
