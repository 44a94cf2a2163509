const CODE_POINTS = 0x110000;

/**
 * Throws if a cmap table lists more characters than Unicode has. opentype.js makes an entry for
 * each, so one wrong byte in a range would have it fill the memory.
 */
export function checkCharacterMap(cmap: DataView): void {
  for (let i = 0; i < cmap.getUint16(2); i++) {
    const subtable = cmap.getUint32(8 + i * 8);
    if (![12, 13].includes(cmap.getUint16(subtable))) continue;
    let characters = 0;
    for (let group = 0; group < cmap.getUint32(subtable + 12); group++) {
      const at = subtable + 16 + group * 12;
      characters += Math.abs(cmap.getUint32(at + 4) - cmap.getUint32(at)) + 1;
      if (characters > CODE_POINTS) throw new Error('its character map is too large');
    }
  }
}
