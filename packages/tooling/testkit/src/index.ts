export { launchChromium, launchExtension, launchWithProfile } from './chromium';
export { decodeImage, decodePng, type Picture, pixelAt } from './decode';
export { chromiumPath } from './programs/browsers';
export { findProgram } from './programs/find';
export { scratchFolder } from './scratch-folder';
export { type Site, type SiteOptions, servePage } from './serve-page';
export { sharedFolder } from './shared-folder';
export { launchBrowser, type Tab, type TestBrowser } from './tab';
export { here, inChromium, inFirefox, inWebKit, rowsHere } from './which-browser';
