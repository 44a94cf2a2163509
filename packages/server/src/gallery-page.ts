declare const GALLERY_SCRIPT: string;
declare const GALLERY_STYLES: string;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="8" fill="#15171c"/>
<circle cx="16" cy="16" r="9" fill="none" stroke="#ffb454" stroke-width="3" stroke-dasharray="11 3.14"/>
<circle cx="16" cy="16" r="3.5" fill="#fff"/></svg>`;

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ringshot</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="gallery.css">
<script type="module" src="gallery.js"></script>
<body></body>
</html>`;

/** No inline script may run, so even markup that slipped into the page could do nothing. */
export const GALLERY_POLICY =
  "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The gallery's files by their address under the mount path. */
export const GALLERY_FILES = new Map([
  ['', { type: 'text/html', body: PAGE }],
  ['gallery.js', { type: 'text/javascript', body: GALLERY_SCRIPT }],
  ['gallery.css', { type: 'text/css', body: GALLERY_STYLES }],
  ['icon.svg', { type: 'image/svg+xml', body: ICON }],
]);
