/**
 * How unlikely each thing is that a reading can suppose. One mistake weighs about 1, so the cheapest reading has the
 * fewest, and the fractions rank readings with equally many. A weight is only ever added to a cost: what the search
 * compares costs with is in `Margin`.
 *
 * Where a comment says "under" or "over", that ordering matters, and `weights.test.ts` has a test by its name.
 */
export const Weight = {
  /** One plain mistake: a comma, colon, quote or brace is missing, or a closer is surplus or of the wrong kind. */
  Slip: 1,
  /** A second mistake that comes with the first, as when a text lacks two closers at its end. */
  Repeat: 0.6,
  /** More of a mistake that has been paid for. */
  Again: 0.05,
  /** For each step back from the trouble: of two equal explanations, the nearer is likelier. */
  Distance: 0.01,

  // Other languages' spellings, in a place where they make sense. A text that has one usually has many.
  OddString: 0.1,
  /** A bare key, `=` for a colon, a tuple, or a number such as `1.`. */
  OddSpelling: 0.3,
  BareValue: 0.5,
  TrailingComma: 0.6,
  OddComma: 0.95,
  /** A comment or a string prefix that touches the token before it, and so may be the rest of a URL or a word. */
  Glued: 0.7,

  // What the document itself suggests. These choose among readings with equally many mistakes.
  Misindented: 0.35,
  /** A value on a line of its own, a block's closer that does not start its line, or `[[` at the end of a line. */
  OddLayout: 0.15,
  /** An element of another shape than the one before it. Over the gap from `Slip` to `MissingBracket`. */
  UnlikeSibling: 0.12,

  // Separators and items.
  /** Under `MissingValue`: a separator typed twice is likelier than a value lost between two. */
  ExtraSeparator: 0.98,
  WrongSeparator: 1.02,
  /** Over `TextAfterValue`: `640 - 20` is one item. */
  OperatorForComma: 1.6,
  QuoteForColon: 1.3,
  MissingValue: 1.06,
  MissingColonAndValue: 1.12,
  MissingName: 1.2,
  /** Under `Stray`: `...` and a template's tag stand for items, and take a comma with them. */
  Omission: 0.9,

  // Brackets.
  MissingCloser: 1.01,
  /** Where the opener is missing too. */
  MissingPartner: 0.4,
  /** Over `Misindented`: an opener that ends its line has something in it, however that is indented. */
  ClosedWhileEmpty: 0.45,
  /** Over `Slip`: a closer typed twice is likelier than an opener left out. */
  MissingBracket: 1.08,
  /** Under `WrongSeparator` and `MissingColonAndValue`: values of one type after a key, or in braces, are a list. */
  EvidentList: 0.94,
  /** Over `WrongSeparator`: values of different types in braces are a key and its value. */
  BracesAroundList: 1.16,
  WrongOpener: 0.98,
  DoubledOpener: 0.9,

  // Text that is passed over. A reading that drops data ranks behind one that keeps it.
  /** A mark, an opener, a word or a remark. */
  Stray: 1.1,
  MoreStray: 0.3,
  /** Over `Slip` and `MissingName` together: a value is rather an item that lacks its comma and its key than nothing. */
  DroppedValue: 2.25,
  /** For each character that is passed over, beyond a few words. */
  DroppedCharacter: 0.02,
  /** For each sign that what is passed over is JSON after all. */
  DroppedStructure: 0.5,

  // The document as a whole.
  /** Another document, or other text, after the first. */
  AfterTheEnd: 1.05,
  /** The end of a longer version, left by a write that did not truncate the file. */
  StaleTail: 1.5,
  CutOff: 1.04,

  // Strings whose ends are in doubt.
  MismatchedQuote: 0.95,
  /** An apostrophe or a backslash, which the author did not think of as special. Under `Slip`: the string is whole. */
  InnocentMark: 0.85,
  /** With `SwallowedItem`, over `Slip`: two strings in a row lack a comma. */
  InnerQuotes: 1.1,
  /** Comes off `InnerQuotes` where brackets or an escaped partner show that they are a pair. */
  BorneOut: 0.2,
  /** Over `Slip`: two strings in a row lack a comma. */
  Continued: 1.3,
  CutInString: 0.5,

  // Text without quotes.
  Words: 0.7,
  /** Such as `5 apples`. */
  TextAfterValue: 1.2,
  /** For each gap in a number such as `1 000`. Over `Slip`: `[100 200]` lacks a comma. */
  Quantity: 1.05,

  // What a string or a bare text swallows, from the faintest sign that it is structure to the plainest.
  Punctuation: 0.02,
  /** A quote at the edge of an item, or a quote or bracket that loses its partner. */
  Unpaired: 0.3,
  SwallowedCloser: 0.4,
  PassedOwnEnd: 0.5,
  SwallowedSeparator: 0.8,
  SwallowedMember: 0.9,
  SwallowedItem: 1.05,
} as const;

/** What the search compares costs with, in the units of `Weight`: one mistake is about 1. */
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
  /** Trouble that has had one explanation this many times is settled. */
  Settled: 3,
  /** A mistake that costs this much more than those that settled some trouble is not one of them. */
  Alike: 0.25,
} as const;

/** The share of its weight that indentation keeps where it is ragged. */
export const RAGGED_SHARE = 0.2;

/** A second mistake of a kind may be chance, so what it saves is under `Misindented`. */
const REPEAT_SHARES = [1, 0.7, 0.2];

/** The share of its price that a mistake pays, when it has been made so many times before. */
export function repeatShare(times: number): number {
  return REPEAT_SHARES[times] ?? 0;
}

const FEW_CHARACTERS = 24;

/** What it costs to drop so much text from inside a document, whatever it says. */
export function lossOf(characters: number): number {
  return Weight.DroppedCharacter * Math.max(characters - FEW_CHARACTERS, 0);
}
