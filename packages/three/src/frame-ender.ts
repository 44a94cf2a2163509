// Enough for a game's `await` of one pass, through a few async functions, to reach the next pass.
const TURNS_BETWEEN_AWAITED_PASSES = 24;

/**
 * Gives the function to call after each pass to the canvas. Further passes may follow in the same
 * callback, so `end` runs in a microtask: the first moment after them, while the canvas still holds
 * its picture.
 */
export function frameEnder(end: () => void): (awaited: boolean) => void {
  let turnsLeft = 0;
  function turn(): void {
    if (--turnsLeft > 0) queueMicrotask(turn);
    else end();
  }
  return (awaited) => {
    if (turnsLeft === 0) queueMicrotask(turn);
    turnsLeft = Math.max(turnsLeft, awaited ? TURNS_BETWEEN_AWAITED_PASSES : 1);
  };
}
