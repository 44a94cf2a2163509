function addCanvas(game, key, width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  context.fillStyle = '#f00';
  context.fillRect(0, 0, width, height);
  draw?.(context);
  return game.textures.addCanvas(key, canvas);
}

/** All have red in them, which nothing else in a test's picture has. */
export function addTextures(Phaser, game) {
  addCanvas(game, 'red', 30, 20);
  addCanvas(game, 'tiles', 16, 8);

  const atlas = addCanvas(game, 'atlas', 64, 64);
  atlas.add('trimmed', 0, 8, 8, 20, 14).setTrim(50, 40, 4, 20, 20, 14);
  const pivoted = atlas.add('pivoted', 0, 8, 8, 30, 20);
  Object.assign(pivoted, { customPivot: true, pivotX: 0.1, pivotY: 0.9 });

  // Unlike in every direction, and fading out towards its right.
  addCanvas(game, 'hero', 30, 20, (context) => {
    context.fillStyle = '#fe8';
    context.fillRect(0, 0, 12, 8);
    const fade = context.createLinearGradient(15, 0, 30, 0);
    fade.addColorStop(0, '#0000');
    fade.addColorStop(1, '#000');
    context.globalCompositeOperation = 'destination-out';
    context.fillStyle = fade;
    context.fillRect(0, 0, 30, 20);
  });

  addCanvas(game, 'font', 32, 16);
  const glyph = (id) =>
    `<char id="${id}" x="2" y="2" width="10" height="12" xoffset="-3" yoffset="2" xadvance="9"/>`;
  const xml = `<font><info face="font" size="16"/><common lineHeight="18"/>
    <chars>${glyph(65)}${glyph(66)}</chars></font>`;
  const parsed = new DOMParser().parseFromString(xml, 'text/xml');
  const frame = game.textures.getFrame('font');
  const data = Phaser.GameObjects.BitmapText.ParseXMLBitmapFont(parsed, frame, 0, 0);
  game.cache.bitmapFont.add('font', { data, texture: 'font', frame: null });
}
