import type { ThinEngine } from '@babylonjs/core/Engines/thinEngine.js';
import type { Scene } from '@babylonjs/core/scene.js';
import type { Changes } from './changes';

/** The draw may need a variant of a shader that the game has not used, and cannot wait for it. */
function compileAtOnce(engine: ThinEngine, changes: Changes): void {
  const caps = engine.getCaps();
  if (!caps.parallelShaderCompile) return;
  // The engine copies the capability whenever it makes a pipeline context. Without a last copy, the
  // game's own shaders that are compiling would never be seen to finish.
  changes.onUndo(() => engine.createPipelineContext(null));
  changes.set(caps, 'parallelShaderCompile', undefined);
}

/** Sets a scene up for a draw to a target that no post-process follows. */
export function prepareScene(scene: Scene, changes: Changes): void {
  compileAtOnce(scene.getEngine() as ThinEngine, changes);

  // As the scene does for its own targets. It keeps glow layers and the like from drawing.
  changes.set(scene, '_intermediateRendering', true);

  // The materials do the tone mapping that a post-process would, which also keeps soft edges right.
  // The public setter would have every material of the scene work out its shader again.
  const processing = scene.imageProcessingConfiguration;
  changes.set(processing, '_applyByPostProcess', false);
  // A vignette belongs to the screen. Here it would darken the corners of the target.
  changes.set(processing, 'vignetteWeight', 0);

  const [view, projection] = [scene.getViewMatrix(), scene.getProjectionMatrix()];
  changes.onUndo(() => scene.setTransformMatrix(view, projection));
}
