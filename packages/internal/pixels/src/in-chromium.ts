export const inChromium = (): boolean => !!globalThis.navigator?.userAgent?.includes('Chrome/');
