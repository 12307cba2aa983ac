import { distance } from "fastest-levenshtein";

/** Shorter words are part of too many names to say which one was meant. */
const MIN_PART_LENGTH = 4;

/** The candidate that `written` is likeliest a slip for, or undefined when none resembles it. */
export function nearest(written: string, candidates: Iterable<string>): string | undefined {
  const word = written.toLowerCase();
  let best: string | undefined;
  let bestShare = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const share = shareChanged(word, candidate.toLowerCase());
    if (share < bestShare) {
      best = candidate;
      bestShare = share;
    }
  }
  return best;
}

/** The edits between two words as a share of the longer one, or infinity when they are unrelated. */
function shareChanged(word: string, candidate: string): number {
  const longer = Math.max(word.length, candidate.length, 1);
  // Checked first, because the written word may be megabytes long.
  if (word.length > 2 * candidate.length + 2) return Number.POSITIVE_INFINITY;
  const edits = distance(word, candidate);
  // Two letters the wrong way round are one slip.
  const isSwap = edits === 2 && [...word].sort().join("") === [...candidate].sort().join("");
  const share = (isSwap ? 1 : edits) / longer;
  const isPart = word.length >= MIN_PART_LENGTH && candidate.includes(word);
  return share < 0.5 || isPart ? share : Number.POSITIVE_INFINITY;
}
