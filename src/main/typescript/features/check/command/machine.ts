// RFC 8259 as a table of states by bytes, for a document too large to hold. It finds the first mistake, and no more.
import { MAX_DEPTH } from "../../../core/text/limits.ts";

/** Entries of the table from here on are not states, but things to do. */
enum Act {
  Fail = 240,
  Open,
  Close,
  Comma,
  LineBreak,
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const OPEN_BRACE = 123;
const DIGITS = "0123456789";

const ids = new Map<string, number>();
const id = (state: string): number => ids.get(state) ?? (ids.set(state, ids.size).get(state) as number);
const [VALUE, FIRST_ITEM, NAME, FIRST_NAME, AFTER] = ["value", "first item", "name", "first name", "after"].map(id) as [
  number,
  number,
  number,
  number,
  number,
];
/** The states in which a value may end. */
const ENDS = ["after", "zero", "whole", "fraction", "exponent"];

function tableOfStates(): Uint8Array {
  const table = new Uint8Array(64 << 8).fill(Act.Fail);
  const on = (states: string[], characters: string, next: string | Act): void => {
    for (const state of states)
      for (const character of characters)
        table[(id(state) << 8) | character.charCodeAt(0)] = typeof next === "string" ? id(next) : next;
  };
  const values = ["value", "first item"];
  for (const state of [...values, "name", "first name", "colon", ...ENDS]) {
    on([state], " \t", ENDS.includes(state) ? "after" : state);
    on([state], "\r\n", Act.LineBreak);
  }
  on(values, "[{", Act.Open);
  on([...ENDS, "first item", "first name"], "]}", Act.Close);
  on(ENDS, ",", Act.Comma);
  on(["colon"], ":", "value");
  for (const [from, text, past] of [
    [values, "string", "after"],
    [["name", "first name"], "string name", "colon"],
  ] as [string[], string, string][]) {
    on(from, '"', text);
    table.fill(id(text), (id(text) << 8) + 32, (id(text) + 1) << 8);
    on([text], '"', past);
    on([text], "\\", `${text} escape`);
    on([`${text} escape`], '"\\/bfnrt', text);
    on([`${text} escape`], "u", `${text} 4`);
    for (const left of [4, 3, 2, 1])
      on([`${text} ${left}`], `${DIGITS}abcdefABCDEF`, left > 1 ? `${text} ${left - 1}` : text);
  }
  for (const word of ["true", "false", "null"])
    for (const [at, letter] of [...word].entries())
      on(at > 0 ? [`${word} ${at}`] : values, letter, at + 1 < word.length ? `${word} ${at + 1}` : "after");
  on(values, "-", "minus");
  on([...values, "minus"], DIGITS, "whole");
  on([...values, "minus"], "0", "zero");
  on(["whole"], DIGITS, "whole");
  on(["zero", "whole"], ".", "point");
  on(["point", "fraction"], DIGITS, "fraction");
  on(["zero", "whole", "fraction"], "eE", "mark");
  on(["mark"], "+-", "sign");
  on(["mark", "sign", "exponent"], DIGITS, "exponent");
  return table;
}

export class Machine {
  /** The openers of the containers that are open, and above those the ones that were. */
  readonly openers = new Uint8Array(MAX_DEPTH);
  lineBreaks = 0;
  /** The place in the input of the last comma or opener, and the depth just before it. */
  mark = { at: 0, depth: 0 };
  readonly #table = tableOfStates();
  #state = VALUE;
  #depth = 0;
  #read = 0;
  #lastByte = 0;

  get isComplete(): boolean {
    return this.#depth === 0 && ENDS.some((state) => id(state) === this.#state);
  }

  get isInString(): boolean {
    return [...ids].some(([name, state]) => state === this.#state && name.startsWith("string"));
  }

  /** How many of the bytes can go on a valid document. */
  feed(bytes: Uint8Array): number {
    const { openers } = this;
    const table = this.#table;
    let state = this.#state;
    let depth = this.#depth;
    let markAt = -1;
    let markDepth = 0;
    let at = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      const next = table[(state << 8) | byte] as number;
      if (next < Act.Fail) {
        state = next;
      } else if (next === Act.Comma && depth > 0) {
        state = openers[depth - 1] === OPEN_BRACE ? NAME : VALUE;
        markAt = at;
        markDepth = depth;
      } else if (next === Act.LineBreak) {
        if (byte !== LINE_FEED || (bytes[at - 1] ?? this.#lastByte) !== CARRIAGE_RETURN) this.lineBreaks++;
        state = table[(state << 8) | 32] as number;
      } else if (next === Act.Open && depth < MAX_DEPTH) {
        markAt = at;
        markDepth = depth;
        openers[depth++] = byte;
        state = byte === OPEN_BRACE ? FIRST_NAME : FIRST_ITEM;
      } else if (next === Act.Close && depth > 0 && openers[depth - 1] === byte - 2) {
        depth--;
        state = AFTER;
      } else {
        break;
      }
    }
    if (markAt >= 0) this.mark = { at: this.#read + markAt, depth: markDepth };
    this.#state = state;
    this.#depth = depth;
    this.#read += at;
    this.#lastByte = bytes[at - 1] ?? this.#lastByte;
    return at;
  }
}
