/** A message has one turn a minute, so that an error in every frame leaves turns for others. */
export function turns(perMinute: number): (message: unknown) => boolean {
  const taken = new Map<unknown, number>();
  return (message) => {
    const now = performance.now();
    for (const [earlier, time] of taken) if (now - time >= 60_000) taken.delete(earlier);
    if (taken.size >= perMinute || taken.has(message)) return false;
    taken.set(message, now);
    return true;
  };
}
