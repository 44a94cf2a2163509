/** Whether this run is in Firefox or in WebKit. They have WebGL and 2D, but no WebGPU. */
export const inFirefox: boolean = process.env.RINGSHOT_PROJECT === 'firefox';
export const inWebKit: boolean = process.env.RINGSHOT_PROJECT === 'webkit';
export const inChromium: boolean = !inFirefox && !inWebKit;

/** Those of `kinds` that the browser of this run has. */
export function here(kinds: string[]): string[] {
  return kinds.filter((kind) => inChromium || !/^webgpu(?!.*webgl)/i.test(kind));
}

/**
 * All of `rows` in Chromium. Other browsers get those that match `elsewhere`, because the rest differ
 * from them only in what the engine or the adapter works out.
 */
export function rowsHere<Row>(rows: Row[], elsewhere: RegExp): Row[] {
  const text = (row: Row): string => (typeof row === 'string' ? row : JSON.stringify(row));
  const matching = rows.filter((row) => elsewhere.test(text(row)));
  if (!matching.length) throw new Error(`No row matches ${elsewhere}.`);
  return inChromium ? rows : matching;
}
