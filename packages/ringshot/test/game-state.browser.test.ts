import { decodePng, here, pixelAt, servePage } from '@ringshot/testkit';
import { firstPixel } from '@ringshot/testkit/page/pixels';
import { useBrowser } from '@ringshot/testkit/page/use-browser';
import { describe, expect, test } from 'vitest';

const browser = useBrowser({
  entry: new URL('./fixtures/stage.ts', import.meta.url),
  oneTab: true,
});

describe('the game’s WebGL state', () => {
  test.each([
    ['webgl2', {}],
    ['webgl2 straight', {}],
    ['webgl2 target', {}],
    ['webgl2 target', { samples: 4 }],
    ['webgl', {}],
    ['webgl target', {}],
  ])('is unchanged by %s %j, and does not spoil the shot', async (kind, options) => {
    const { changed, error, shot } = await browser.run(
      async (kind, options) => {
        const { gl, source, paint } = await stage.makeSurface(kind, { width: 41, ...options });
        const shots = stage.open(source);
        const result = shots.capture();
        paint([1, 2, 3, 255], [[40, 29, 1, 1, [9, 8, 7, 255]]]);

        const names = [
          'FRAMEBUFFER_BINDING',
          'RENDERBUFFER_BINDING',
          'PACK_ALIGNMENT',
          'SCISSOR_TEST',
        ];
        gl.readBuffer?.(gl.NONE);
        gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
        gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
        gl.pixelStorei(gl.PACK_ALIGNMENT, 8);
        if (gl.fenceSync) {
          names.push('READ_FRAMEBUFFER_BINDING', 'PIXEL_PACK_BUFFER_BINDING', 'READ_BUFFER');
          gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
          gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
          for (const [name, value] of Object.entries({
            PACK_ROW_LENGTH: 7,
            PACK_SKIP_PIXELS: 3,
            PACK_SKIP_ROWS: 2,
          })) {
            gl.pixelStorei(gl[name], value);
            names.push(name);
          }
        }
        const before = names.map((name) => gl.getParameter(gl[name]));
        const differing = () =>
          names.filter((name, at) => gl.getParameter(gl[name]) !== before[at]);
        shots.endFrame();
        const changed = differing();
        const shot = stage.plain(await result);
        changed.push(...differing());
        if (gl.fenceSync) {
          gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.framebuffer?.() ?? null);
          if (gl.getParameter(gl.READ_BUFFER) !== gl.NONE)
            changed.push('the read buffer of the source');
        }
        return { changed, shot, error: gl.getError() };
      },
      kind,
      options,
    );
    expect([changed, error]).toEqual([[], 0]);
    const picture = decodePng(shot.bytes);
    expect([pixelAt(picture, 0, 0), pixelAt(picture, 40, 29)]).toEqual([
      [1, 2, 3, 255],
      [9, 8, 7, 255],
    ]);
  });

  test('an idle frame makes no call, and five overlapping requests make one copy', async () => {
    const { idle, busy } = await browser.run(async () => {
      const { gl, paint } = await stage.makeSurface('webgl2 straight');
      const calls = [];
      const watched = new Proxy(gl, {
        get(_, name) {
          calls.push(name);
          return typeof gl[name] === 'function' ? gl[name].bind(gl) : gl[name];
        },
      });
      const shots = stage.open(watched);
      await shots.ready;
      calls.length = 0;
      shots.endFrame();
      const idle = calls.splice(0);
      const results = [0, 1, 2, 3, 4].map((x) =>
        shots.capture({ region: { x, y: 0, width: 9, height: 9 } }),
      );
      paint([1, 2, 3, 255]);
      shots.endFrame();
      await Promise.all(results);
      return {
        idle,
        busy: calls.filter((name) => /^(readPixels|finish|getError|clientWaitSync)$/.test(name)),
      };
    });
    expect([idle, busy]).toEqual([[], ['readPixels']]);
  });
});

test.each(here(['webgl2', 'webgl2 straight', 'webgl2 target', 'webgl', 'webgl2 bare', 'webgpu']))(
  'a lost %s settles three shots under way, and works after a restore',
  async (kind) => {
    const { lost, saved, whileLost, again, glError } = await browser.run(async (kind) => {
      const surface = await stage.makeSurface(kind);
      const { gl, canvas, source, paint } = surface;
      const shots = stage.open(source);
      shots.on('error', () => {});
      const take = (draw) => {
        const result = shots.capture();
        draw?.([5, 0, 0, 255]);
        shots.endFrame();
        return result;
      };
      await take(paint);
      const results = [take(paint), take(paint), take(paint)];
      const control = gl?.getExtension('WEBGL_lose_context');
      const event = (name) =>
        new Promise((resolve) => canvas.addEventListener(name, (e) => resolve(e.preventDefault())));
      const gone = gl ? event('webglcontextlost') : surface.device.lost;
      if (gl) control.loseContext();
      else surface.device.destroy();
      await shots.flush();
      const lost = (await Promise.all(results)).map(stage.plain);
      await gone;
      const whileLost = (await take()).error?.code;
      const saved = shots.saved.length;

      if (gl) {
        await stage.nextTask();
        control.restoreContext();
        await event('webglcontextrestored');
      } else await stage.useDevice();
      const restored = await stage.makeSurface(kind, { canvas });
      if (source.gl) Object.assign(source, restored.source);
      const again = stage.plain(await take(restored.paint));
      await shots.close();
      return {
        lost,
        saved,
        whileLost,
        again,
        glError: [gl?.getError(), gl?.getError()].at(-1) ?? 0,
      };
    }, kind);
    // A bitmap may have got its pixels in time.
    const taken = lost.filter(({ code }) => code !== 'context-lost');
    for (const shot of taken) expect(firstPixel(shot)).toEqual([5, 0, 0, 255]);
    expect([whileLost, saved, glError]).toEqual(['context-lost', 1 + taken.length, 0]);
    expect(firstPixel(again)).toEqual([5, 0, 0, 255]);
  },
);

test.each(['webgl2', 'webgl2 straight', 'webgl2 target'])(
  'four shots of %s make the browser log nothing',
  async (kind) => {
    await browser.run(async (kind) => {
      const { gl, source, paint } = await stage.makeSurface(kind);
      const shots = stage.open(source);
      for (let count = 0; count < 4; count++) {
        const result = shots.capture();
        paint([1, 2, 3, 255]);
        shots.endFrame();
        await result;
      }
      // The GPU process sends its complaints ahead of this answer.
      gl.getError();
      await stage.frames(2);
    }, kind);
    expect(browser.tab.logs.filter((line) => /READ-usage/.test(line))).toEqual([]);
  },
);

test('a target that changes its format is read anew', async () => {
  const shots = await browser.run(async () => {
    const { gl, source, paint } = await stage.makeSurface('webgl2 target');
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const shots = stage.open(source);
    const results = [];
    for (const [format, type, color] of [
      [gl.RGBA8, gl.UNSIGNED_BYTE, [255, 0, 0, 255]],
      [gl.RGBA16F, gl.FLOAT, [0, 255, 0, 255]],
    ]) {
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 40, 30, 0, gl.RGBA, type, null);
      const result = shots.capture();
      paint(color);
      shots.endFrame();
      results.push(stage.plain(await result));
    }
    return results;
  });
  expect(shots.map(firstPixel)).toEqual([
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ]);
});

test('a canvas tainted by another origin gives an error that mentions CORS', async () => {
  const [{ bytes }] = await browser.run(() => stage.shoot('2d', {}, [1, 2, 3, 255]));
  const routes = { '/image.png': Uint8Array.from(bytes) };
  const other = await servePage(new URL('./fixtures/stage.ts', import.meta.url), { routes });
  const result = await browser.run(async (url) => {
    const { canvas, context } = await stage.makeSurface('2d');
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    context.drawImage(image, 0, 0);
    return stage.plain(await stage.open(canvas).capture());
  }, `${other.url}image.png`);
  await other.close();
  expect(result).toMatchObject({
    code: 'tainted-canvas',
    message: expect.stringContaining('CORS'),
  });
});

describe('a region in CSS pixels', () => {
  const crop = (pixels, style, region, rect) =>
    browser.run(
      async (pixels, style, region, rect) => {
        const { canvas, source, paint } = await stage.makeSurface('webgl2', {
          width: pixels[0],
          height: pixels[1],
        });
        canvas.style.cssText = style;
        const shots = stage.open(source);
        const result = shots.capture({ region });
        paint([0, 0, 0, 255], [[...rect, [255, 0, 0, 255]]]);
        shots.endFrame();
        return stage.plain(await result);
      },
      pixels,
      style,
      region,
      rect,
    );
  const region = { x: 100, y: 50, width: 20, height: 20 };

  test.each([
    ['ratio 2', [600, 400], 'width:300px;height:200px', [200, 100, 40, 40]],
    ['ratio 1.25', [375, 250], 'width:300px;height:200px', [125, 62, 25, 26]],
    ['ratio 2.758', [827, 552], 'width:300px;height:200px', [275, 138, 56, 56]],
    ['a stretched canvas', [150, 400], 'width:300px;height:200px', [50, 100, 10, 40]],
    [
      'borders and a transform',
      [600, 400],
      'box-sizing:border-box;width:320px;height:220px;border:4px solid;padding:6px;scale:0.5',
      [200, 100, 40, 40],
    ],
  ])('covers the right pixels with %s', async (_name, pixels, style, rect) => {
    const shot = await crop(pixels, style, region, rect);
    expect(Object.values(shot.region)).toEqual(rect);
    expect(new Set(new Uint32Array(decodePng(shot.bytes).data.buffer))).toEqual(
      new Set([0xff0000ff]),
    );
  });
});
