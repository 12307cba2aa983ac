/**
 * Makes a trigger for a task that never overlaps itself. Triggers that come while it runs cause one more run
 * afterwards, so a slow worker is asked about the newest text only.
 */
export function oneAtATime(task: () => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      isRunning = false;
    }
  };
}
