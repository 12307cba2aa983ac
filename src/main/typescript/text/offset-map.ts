import type { Edit } from "./edit.ts";
import type { Span } from "./position.ts";
import { firstIndex } from "./search.ts";

/** Finds the same place in a text before and after a list of edits. A span that meets an edit grows to cover it. */
export class OffsetMap {
  private readonly edits: readonly Edit[];
  private readonly startsAfter: Float64Array;

  /** The edits are in text order. */
  constructor(edits: readonly Edit[]) {
    this.edits = edits;
    this.startsAfter = new Float64Array(edits.length);
    let growth = 0;
    edits.forEach(({ start, end, text }, index) => {
      this.startsAfter[index] = start + growth;
      growth += text.length - (end - start);
    });
  }

  before({ start, end }: Span): Span {
    return { start: this.offsetBefore(start, "start"), end: this.offsetBefore(end, "end") };
  }

  after({ start, end }: Span): Span {
    return { start: this.offsetAfter(start, "start"), end: this.offsetAfter(end, "end") };
  }

  /** How far an offset of the later text lies inside the text that an edit wrote, if it does. */
  depthInEdit(offset: number): number | undefined {
    const index = this.lastEditFrom(offset);
    if (index < 0) return undefined;
    const { start, end } = this.spanOfEdit(index);
    return offset < end ? offset - start : undefined;
  }

  /** Where the text of one of the edits stands afterwards. */
  spanOfEdit(index: number): Span {
    const start = this.startsAfter[index] as number;
    return { start, end: start + (this.edits[index] as Edit).text.length };
  }

  private lastEditFrom(offset: number): number {
    return firstIndex(this.edits.length, (at) => (this.startsAfter[at] as number) > offset) - 1;
  }

  private offsetAfter(offset: number, side: keyof Span): number {
    const index = firstIndex(this.edits.length, (at) => (this.edits[at] as Edit).start >= offset) - 1;
    const edit = this.edits[index];
    if (!edit) return offset;
    const written = this.spanOfEdit(index);
    return offset < edit.end ? written[side] : written.end + offset - edit.end;
  }

  private offsetBefore(offset: number, side: keyof Span): number {
    const index = this.lastEditFrom(offset);
    const edit = this.edits[index];
    if (!edit) return offset;
    const { end } = this.spanOfEdit(index);
    return offset < end ? edit[side] : edit.end + offset - end;
  }
}
