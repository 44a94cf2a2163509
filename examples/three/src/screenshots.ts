import { threeAdapter } from '@ringshot/three';
import { createScreenshots } from 'ringshot';
import type { WebGLRenderer } from 'three';
import type { Game } from './game';

/** The adapter sees each `renderer.render()`, so the game's loop needs no change. */
export function addScreenshots({ camera, tug, salvaged }: Game, renderer: WebGLRenderer): void {
  const shots = createScreenshots(threeAdapter({ renderer, camera }), { hotkey: 'F9' });

  salvaged.listen((crates) => {
    shots.capture('sea', `crate ${crates}`, { data: { position: tug.position.toArray() } });
    shots.captureEntity(tug, 'tug', `crate ${crates}`);
  });
}
