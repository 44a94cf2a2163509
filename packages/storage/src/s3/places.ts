import { fileName, folderName } from '../names';
import { randomInteger } from '../random';
import { RecentMap } from '../recent-map';
import type { ShotFile } from '../sink';

/** Where a shot is, or is being put. It outlasts a failure, so a retry goes to the same name. */
export interface Place {
  /** A random number, in digits. */
  readonly id: string;
  /** The copy number in the name. */
  copy: number;
}

/** Gives each shot object its place. Shots that want one name are numbered in their order. */
export class Places {
  private readonly places = new WeakMap<ShotFile, Place>();
  private readonly lastCopies = new RecentMap<number>();

  of(shot: ShotFile): Place {
    const place = this.places.get(shot) ?? {
      id: String(randomInteger()),
      copy: this.nextCopy(shot, 0),
    };
    this.places.set(shot, place);
    return place;
  }

  /** Moves a shot on, because another machine has its name. */
  moveOn(shot: ShotFile): void {
    const place = this.of(shot);
    place.copy = this.nextCopy(shot, place.copy);
  }

  private nextCopy(shot: ShotFile, after: number): number {
    const wanted = `${folderName(shot.key)}/${fileName(shot, 1)}`;
    const copy = Math.max(this.lastCopies.get(wanted) ?? 0, after) + 1;
    this.lastCopies.set(wanted, copy);
    return copy;
  }
}
