import { pixiAdapter } from '@ringshot/pixi';
import type { Application } from 'pixi.js';
import { createScreenshots } from 'ringshot';
import type { Game } from './game';

/** Call it after `app.init()`. The adapter sees each render, so the game's loop needs no change. */
export function addScreenshots({ koi, fed }: Game, app: Application): void {
  const shots = createScreenshots(pixiAdapter(app), { hotkey: 'F9' });

  fed.listen((bites) => {
    shots.capture('pond', `bite ${bites}`);
    shots.captureEntity(koi, 'koi', `bite ${bites}`, { padding: 30 });
  });
}
