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

  /** Where the text of one of the edits stands afterwards. */
  spanOfEdit(index: number): Span {
    const start = this.startsAfter[index] as number;
    return { start, end: start + (this.edits[index] as Edit).text.length };
  }

  private offsetBefore(offset: number, side: keyof Span): number {
    const index = firstIndex(this.edits.length, (at) => (this.startsAfter[at] as number) > offset) - 1;
    const edit = this.edits[index];
    if (!edit) return offset;
    const { end } = this.spanOfEdit(index);
    return offset < end ? edit[side] : edit.end + offset - end;
  }
}
