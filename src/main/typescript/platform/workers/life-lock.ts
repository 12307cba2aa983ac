/** Takes a lock and never gives it back. The browser releases it when this worker ends, which raises no event. */
export function holdLock(name: string): Promise<void> {
  return new Promise((onHeld, onRefused) => {
    const holdForever = (): Promise<never> => new Promise(() => onHeld());
    navigator.locks.request(name, holdForever).catch(onRefused);
  });
}
