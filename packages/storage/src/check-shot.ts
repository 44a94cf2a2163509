import { EXTENSIONS } from './names';
import { saveError } from './save-error';
import type { SaveOptions, ShotFile } from './sink';

/** Later years have five digits, and their names would not sort by time. */
const YEAR_10000 = 253_402_300_800_000;

/** Refuses what would give a bad name, an empty file or the deletion of everything. */
export function checkShot(shot: ShotFile, { maxFiles }: SaveOptions = {}): void {
  const demand = (holds: boolean, rule: string): void => {
    if (!holds) throw saveError(`The shot cannot be saved: ${rule}.`);
  };
  const { key, description, frame, timestamp, format, bytes } = shot ?? {};
  demand(typeof key === 'string', 'key must be a string');
  demand(typeof description === 'string', 'description must be a string');
  demand(Number.isFinite(frame), 'frame must be a finite number');
  demand(
    Number.isFinite(timestamp) && timestamp >= 0 && timestamp < YEAR_10000,
    'timestamp must be in milliseconds since 1970',
  );
  demand(Object.keys(EXTENSIONS).includes(format), 'format must be png, jpeg, gif, webm or mp4');
  demand(
    ArrayBuffer.isView(bytes) && bytes.length > 0,
    'bytes must be a Uint8Array that is neither empty nor transferred',
  );
  demand(
    maxFiles === undefined || (Number.isInteger(maxFiles) && maxFiles > 0),
    'maxFiles must be a whole number from 1 up',
  );
}
