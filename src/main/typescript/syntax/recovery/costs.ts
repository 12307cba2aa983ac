/**
 * How unlikely each way of reading the text is. One mistake costs about 1, so the cheapest reading has
 * the fewest; the fractions rank readings with equally many. The habits of other languages are cheap,
 * because a text that has one usually has many.
 */
export const Cost = {
  // Tokens that are not JSON, in a place where they make sense.
  OddString: 0.1,
  BareName: 0.3,
  /** Such as a lone backslash. */
  MarkAsName: 1,
  BareValue: 0.5,
  /** Taken off the cost of bare text, in a text that has no quotes. */
  QuotelessHabit: 0.5,
  OddColon: 0.3,
  OddComma: 0.95,
  TrailingComma: 0.6,
  Tuple: 0.4,
  /** A comment that touches the token before it may be the rest of a bare URL. */
  GluedComment: 0.8,
  /** In `"a "b" c"` the `b` is text, not the prefix of a Python string. */
  GluedPrefix: 0.5,

  // Disagreement with the indentation.
  Misindented: 0.35,
  ValueOnNewLine: 0.2,
  InlineCloser: 0.15,
  /** `[[` at the end of a line, which formatters never write. */
  StackedOpeners: 0.1,

  // Separators and items.
  MissingSeparator: 1,
  AnotherMissingComma: 0.7,
  WrongSeparator: 1.02,
  QuoteForColon: 1.3,
  OperatorForComma: 1.6,
  ExtraSeparator: 0.98,
  MissingValue: 1.06,
  MissingColonAndValue: 1.12,
  MissingName: 1.2,
  /** After a missing value, an item on the same line is more likely to be that value. */
  CrowdedLine: 0.6,
  Ellipsis: 0.9,
  DotForComma: 1.1,

  // Brackets.
  MissingCloser: 1.01,
  /** The second of two that are missing together. */
  AnotherMissingCloser: 0.6,
  /** Where the opener is missing too. */
  MissingPartner: 0.4,
  /** For supposing an empty container just before another. */
  ClosedWhileEmpty: 0.15,
  WrongCloser: 1,
  SwappedCloser: 0.1,
  ExtraCloser: 1,
  /** Another that is missing at the very start, where the text was cut. */
  AnotherMissingOpener: 0.3,
  MissingBrace: 1,
  MissingBracket: 1.08,
  WrongOpener: 0.98,
  BracesAroundList: 1.16,
  ExtraOpener: 1.1,
  DoubledOpener: 0.9,

  // Text that is passed over.
  StrayText: 1.1,
  StrayValue: 1.8,
  MoreStrayText: 0.3,
  StrayLine: 1.15,
  SurroundingText: 1.05,
  /** For each sign that the text passed over is JSON after all. */
  SkippedStructure: 0.5,

  // The document as a whole.
  SeveralDocuments: 1.05,
  CutOff: 1.04,
  /** More of a mistake that has been paid for. */
  Again: 0.05,
  /** For each step back from the trouble: of two equal explanations, the nearer is likelier. */
  Distance: 0.01,
  /** A reading this far behind the best is dropped. */
  Hopeless: 1.9,
} as const;
