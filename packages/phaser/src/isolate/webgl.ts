import type { Game } from 'phaser';
import type { Rect } from 'ringshot';
import { webglOf } from '../renderer';
import type { Camera, Subject } from '../types';
import { copyCamera, includeInView } from './copy-camera';
import type { Isolator } from './isolator';
import { chooseMove } from './move-picture';
import { withOnlyEntity } from './only-entity';
import { type Phaser3Renderer, phaser3Target } from './phaser3-target';
import { type Phaser4Renderer, phaser4Target } from './phaser4-target';
import { intersect, planPasses, wholePixels } from './plan-passes';
import type { RenderTarget } from './render-target';

function createTarget({ renderer }: Game, width: number, height: number): RenderTarget {
  return 'baseDrawingContext' in renderer
    ? phaser4Target(renderer as unknown as Phaser4Renderer, width, height)
    : phaser3Target(renderer as unknown as Phaser3Renderer, width, height);
}

/** Copies on the GPU, and leaves the bindings as Phaser remembers them. */
function copyPixels(
  gl: WebGLRenderingContext,
  from: RenderTarget,
  { x, y, width, height }: Rect,
  to: RenderTarget,
  at: { x: number; y: number },
): void {
  const framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  const texture = gl.getParameter(gl.TEXTURE_BINDING_2D);
  gl.bindFramebuffer(gl.FRAMEBUFFER, from.framebuffer());
  gl.bindTexture(gl.TEXTURE_2D, to.texture());
  // WebGL counts rows from the bottom.
  const [toY, fromY] = [to.height - at.y - height, from.height - y - height];
  gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, at.x, toY, x, fromY, width, height);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
}

/**
 * For Phaser's WebGL renderers. Their masks, lights and effects count on a target of the canvas's
 * size, so the entity is drawn to one, and the region is copied from there to the result.
 */
export function webglIsolator(game: Game, gl: WebGLRenderingContext): Isolator {
  let screen: RenderTarget | undefined;
  let result: RenderTarget | undefined;
  const source = { gl, width: 0, height: 0, framebuffer: () => result?.framebuffer() as object };

  function withSize(target: RenderTarget | undefined, width: number, height: number): RenderTarget {
    if (target?.width === width && target.height === height) return target;
    target?.destroy();
    return createTarget(game, width, height);
  }

  function draw(subject: Subject, camera: Camera, region: Rect): typeof source {
    source.width = Math.max(source.width, region.width);
    source.height = Math.max(source.height, region.height);
    result = withSize(result, source.width, source.height);
    const size = { width: gl.drawingBufferWidth, height: gl.drawingBufferHeight };
    screen = withSize(screen, size.width, size.height);
    const target = screen;
    const move = chooseMove(subject);
    const viewport = intersect(wholePixels(camera), { x: 0, y: 0, ...size });
    // No pass will cover what lies beyond the viewport.
    if (!move) result.render([], copyCamera(camera, camera));
    for (const { part, dx, dy } of planPasses(
      move ? region : intersect(region, viewport),
      viewport,
    )) {
      const copy = copyCamera(camera, camera);
      includeInView(copy, camera, region);
      move?.(copy, dx, dy);
      withOnlyEntity(subject, copy, (list) => target.render(list, copy));
      const drawn = { ...part, x: part.x + dx, y: part.y + dy };
      copyPixels(gl, screen, drawn, result, { x: part.x - region.x, y: part.y - region.y });
    }
    return source;
  }

  function free(): void {
    // A destroyed renderer has freed them already.
    if (webglOf(game)) {
      screen?.destroy();
      result?.destroy();
    }
    screen = undefined;
    result = undefined;
    source.width = 0;
    source.height = 0;
  }

  return { draw, free };
}
