/** What the search compares costs with, in the units of `weights.ts`: one mistake is about 1. */
export const Margin = {
  /** A reading within this of the best is a rival. If it gives another value, no fix that they differ in is certain. */
  Near: 0.5,
  /** A reading this far behind the best is dropped. */
  Hopeless: 1.9,
  /** No repair costs less, so a reading with less room than this is not branched. */
  CheapestRepair: 0.85,
  /** A string is not followed once it has swallowed this much. */
  LongestString: 8,
  /** Likewise a name or an element without quotes. */
  LongestItem: 3,
  /** A member's value cannot be followed by another value, so it is followed further. */
  LongestMemberValue: 5,
} as const;

/** The share of its weight that indentation keeps where it is ragged. */
export const RAGGED_SHARE = 0.2;
