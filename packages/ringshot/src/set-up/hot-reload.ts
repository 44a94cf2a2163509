import type { Shots } from '../api/shots';

/** A module's address in a call stack. After a hot reload, Vite adds the time of the edit as `t`. */
const MODULE = /(https?:\/\/[^\s?]+?)(?:\?(\S*?))?:\d+:\d+\)?$/gm;

interface SetUp {
  shots: Pick<Shots, 'on' | 'close'>;
  hotkey: string | undefined;
  /** The modules whose calls led to it, each with the time of its last edit, or 0. */
  makers: Map<string, number>;
}

const running = new Set<SetUp>();

function makersIn(stack: string): SetUp['makers'] {
  const makers = new Map<string, number>();
  for (const [, address = '', query] of stack.matchAll(MODULE)) {
    makers.set(address, Number(new URLSearchParams(query).get('t')) || 0);
  }
  return makers;
}

function replaces(newer: SetUp, older: SetUp): boolean {
  return [...older.makers].some(([address, edited]) => (newer.makers.get(address) ?? 0) > edited);
}

/**
 * Closes the set-up that this one replaces: one made by an earlier version of the same module.
 * Without a successor none is closed, since a game may keep its set-up across edits.
 */
export function closeReplaced(
  shots: SetUp['shots'],
  hotkey: string | undefined,
  stack: string,
): void {
  const setUp = { shots, hotkey, makers: makersIn(stack) };
  const outdated = [...running].filter((older) => replaces(setUp, older));
  const replaced = outdated.find((older) => older.hotkey === hotkey) ?? outdated[0];
  if (replaced) {
    running.delete(replaced);
    void replaced.shots.close();
  }
  running.add(setUp);
  shots.on('close', () => running.delete(setUp));
}
