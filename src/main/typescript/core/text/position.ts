// Offsets and columns count UTF-16 code units, as JavaScript strings and Monaco do.

export interface Point {
  /** From 1. A line ends at LF, CRLF or CR. */
  line: number;
  /** From 0. */
  column: number;
  /** From 0. */
  offset: number;
}

/** The end is exclusive. */
export interface Position {
  start: Point;
  end: Point;
}

/** A position as two offsets, which is all that the core needs until an issue is listed. */
export interface Span {
  start: number;
  end: number;
}

export function shifted<T extends Span>(span: T, distance: number): T {
  return { ...span, start: span.start + distance, end: span.end + distance };
}

/** Names and indexes from the root down to a value. */
export type Path = (string | number)[];
