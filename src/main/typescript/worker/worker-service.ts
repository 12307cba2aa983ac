import { decode } from "../features/decode.ts";
import type { Dialect } from "../issues/dialect.ts";
import { DocumentService } from "../service/document-service.ts";
import { type HeldText, holdText, withLineEnd } from "../service/held-text.ts";
import { type ReportedIssue, withoutEdits } from "../service/report.ts";
import { holdLock } from "./life-lock.ts";

export interface DecodedFile {
  text: string;
  encoding: string;
  issues: ReportedIssue[];
}

/** The service, and the calls that only make sense across threads. */
export class WorkerService extends DocumentService {
  /** Every document that Undo can bring back, by the page's id, so that no text crosses between threads twice. */
  readonly #shelf = new Map<number, HeldText>();
  /** Those that have not been shown, and so may have other line ends than the page's model. */
  readonly #raw = new WeakSet<HeldText>();

  /** Holds the file's text under the id. */
  async readFile(id: number, file: Blob): Promise<DecodedFile | undefined> {
    // A folder, or a file that has gone, is the user's to hear about; any other rejection means a broken worker.
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return undefined;
    const { text, encoding, issues } = decode(new Uint8Array(buffer));
    this.hold(id, text);
    return { text, encoding, issues: issues.map(withoutEdits) };
  }

  hold(id: number, text: string): void {
    const held = holdText(text);
    this.#shelf.set(id, held);
    this.#raw.add(held);
  }

  /** Reads a held text ahead of the questions about it, while the page builds its model. */
  prepare(id: number, dialect: Dialect): void {
    const { json } = this.#find(id);
    json.dialect = dialect;
    void json.analysis;
  }

  /** Makes a held text the open one. */
  show(id: number, lineEnd: string): void {
    const found = this.#find(id);
    const held = this.#raw.delete(found) ? withLineEnd(found, lineEnd) : found;
    this.#shelf.set(id, held);
    this.resume(held);
  }

  forget(id: number): void {
    this.#shelf.delete(id);
  }

  /** Hands the document to a job's worker, without passing it through the page. */
  sendSnapshot(port: MessagePort): true {
    port.postMessage(this.snapshot());
    return true;
  }

  holdLock(name: string): Promise<void> {
    return holdLock(name);
  }

  #find(id: number): HeldText {
    const held = this.#shelf.get(id);
    if (!held) throw new Error(`No text is held for document ${id}`);
    return held;
  }
}
