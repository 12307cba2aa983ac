// Work is counted in steps, not in time, so that a text gives the same result on every machine and in every run.
// A step is about what it takes to try one token in one reading.

/** Running totals. Only differences between two looks mean anything. */
export const effort = {
  /** What the reader has done. It depends on the text alone, and so may bound the search. */
  read: 0,
  /** What the scanner has done. It depends on earlier edits too, so only tests and the fuzzer look at it. */
  scanned: 0,
};

const CHARACTERS_PER_STEP = 32;

export function spend(steps: number): void {
  effort.read += steps;
}

export function stepsFor(characters: number): number {
  return characters / CHARACTERS_PER_STEP;
}
