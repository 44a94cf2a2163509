import type { Game, Scene } from 'phaser';

/** The game's WebGL context, if that is what it draws with. */
export function webglOf(game: Game): WebGLRenderingContext | undefined {
  return (game.renderer as { gl?: WebGLRenderingContext } | null)?.gl;
}

export function usesWebGL(scene: Scene): boolean {
  return Boolean(webglOf(scene.sys.game));
}
