import { JSONDocument } from "../../core/ast/document.ts";
import type { Dialect } from "../../core/issues/dialect.ts";
import type { Finding } from "../../core/issues/finding.ts";
import type { Edit } from "../../core/text/edit.ts";
import { byteLength } from "./text-forms.ts";

export interface Snapshot {
  text: string;
  dialect: Dialect;
}

/** What a feature remembers about a document. It passes on to the document that takes that one's place. */
export interface DocumentState {
  /** Called after each edit. */
  follow?(edit: Edit): void;
  /** Called when there is another text, or the same in another dialect. */
  restart?(change: "text" | "dialect"): void;
}

/** A worker's copy of one document. Nothing is analysed until someone asks. */
export class HeldDocument {
  readonly json: JSONDocument;
  /** The findings behind the latest report, for as long as that is about the present text. */
  listed: Finding[] = [];
  /** Where long work says how far it is. */
  onProgress: ((share: number) => void) | undefined;
  #bytes: number | undefined;
  #version = 0;
  #states = new Map<unknown, object & DocumentState>();
  readonly #derived = new Map<unknown, object>();

  constructor(text: string, dialect?: Dialect) {
    this.json = new JSONDocument(text, dialect);
  }

  /** Its size as UTF-8. */
  get bytes(): number {
    this.#bytes ??= byteLength(this.json.text.toString());
    return this.#bytes;
  }

  get snapshot(): Snapshot {
    return { text: this.json.text.toString(), dialect: this.json.dialect };
  }

  /** The one instance of a feature's class for this document, made when it is first wanted. */
  state<State extends object & DocumentState>(Kind: new () => State): State {
    if (!this.#states.has(Kind)) this.#states.set(Kind, new Kind());
    return this.#states.get(Kind) as State;
  }

  /** What `make` gives for the present text. It is made when first wanted, and again after a change. */
  derived<Result extends object>(make: (json: JSONDocument) => Result): Result {
    if (!this.#derived.has(make)) this.#derived.set(make, make(this.json));
    return this.#derived.get(make) as Result;
  }

  /** Each edit refers to the text as the one before it left it. */
  edit(edits: readonly Edit[]): void {
    this.outdate();
    for (const edit of edits) {
      if (this.#bytes !== undefined)
        this.#bytes += byteLength(edit.text) - byteLength(this.json.text.slice(edit.start, edit.end));
      this.json.edit(edit);
      for (const state of this.#states.values()) state.follow?.(edit);
    }
  }

  setDialect(dialect: Dialect): void {
    this.outdate();
    this.json.dialect = dialect;
    for (const state of this.#states.values()) state.restart?.("dialect");
  }

  /** Takes over from the document that was shown in its place. */
  succeed(previous: HeldDocument): void {
    const states = previous.#states;
    previous.outdate();
    previous.#states = new Map();
    this.#states = states;
    for (const state of states.values()) state.restart?.("text");
  }

  /** Gives a test of whether the text and its dialect are still as they are now. */
  watch(): () => boolean {
    const watched = this.#version;
    return () => watched === this.#version;
  }

  /** Nobody wants the answers that are being worked out any more. */
  outdate(): void {
    this.listed = [];
    this.#derived.clear();
    this.#version++;
  }
}
