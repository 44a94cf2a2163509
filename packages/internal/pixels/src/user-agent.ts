let known: { navigator: unknown; text: string } | undefined;

/** Remembered, since asking the browser is a good part of what a replay's sample costs. */
export function userAgent(): string {
  const { navigator } = globalThis;
  if (!known || known.navigator !== navigator)
    known = { navigator, text: navigator?.userAgent ?? '' };
  return known.text;
}

export const inChromium = (): boolean => userAgent().includes('Chrome/');
