import type { Dialect } from "../../core/issues/dialect.ts";
import type { Finding } from "../../core/issues/finding.ts";
import { type PackingPlan, type PackingRequest, planPacking } from "../../features/format/packing-plan.ts";
import { type FormatPlan, type FormatRequest, planFormat } from "../../features/format/worker.ts";
import type { LinkReading, Shared } from "../../features/sharing/link.ts";
import { holdLock } from "../workers/life-lock.ts";
import { loadChunk } from "../workers/load-chunk.ts";
import { DocumentService } from "./document-service.ts";
import { type HeldText, holdText, withLineEnd } from "./held-text.ts";
import { type LineEnds, withLineEnds } from "./line-ends.ts";
import type { DecodedFile } from "./read-file.ts";
import { SlicedAnalysis } from "./sliced-analysis.ts";

export interface Exported {
  blob: Blob;
  /** UTF-8 cannot hold one, so the blob has U+FFFD in its place. */
  hasLoneSurrogate: boolean;
}

/** The service, and the calls that only make sense across threads. */
export class WorkerService extends DocumentService {
  /** Every document that Undo can bring back, by the page's id, so that no text crosses between threads twice. */
  readonly #shelf = new Map<number, HeldText>();
  /** Those that have not been shown, and so may have other line ends than the page's model. */
  readonly #raw = new WeakSet<HeldText>();
  readonly #analysis = new SlicedAnalysis();

  /** Undefined if the text changes before the answer is ready. */
  async whenAnalysed<Answer>(answer: () => Answer): Promise<Answer | undefined> {
    const isSameText = this.watchText();
    const answered = await this.#analysis.after(this.document, isSameText, answer);
    return isSameText() ? answered : undefined;
  }

  protected override async catchUp(): Promise<void> {
    let isAnalysed: true | undefined;
    while (!isAnalysed) isAnalysed = await this.whenAnalysed((): true => true);
  }

  /** Holds the file's text under the id. */
  async readFile(id: number, file: Blob, encoding?: string): Promise<DecodedFile | undefined> {
    // A folder, or a file that has gone, is the user's to hear about; any other rejection means a broken worker.
    const [bytes, decoder] = await Promise.all([
      file.arrayBuffer().catch(() => undefined),
      loadChunk(() => import("./read-file.ts")),
    ]);
    const decoded = bytes && decoder?.decodeFile(bytes, encoding);
    if (decoded) this.hold(id, decoded.text);
    return decoded;
  }

  /** A blob crosses to the page without being copied. */
  exportText(lineEnds?: LineEnds): Exported {
    const text = withLineEnds(this.snapshot().text, lineEnds);
    return { blob: new Blob([text], { type: "text/plain" }), hasLoneSurrogate: /\p{Cs}/u.test(text) };
  }

  /** Null if the text is too long for a link, undefined if the code for links did not load. */
  async writeLink(about: Pick<Shared, "name" | "parts">): Promise<string | null | undefined> {
    const snapshot = this.snapshot();
    const links = await loadLinks();
    return links && ((await links.writeFragment({ ...snapshot, ...about })) ?? null);
  }

  /** Null if the fragment is not a link to a document, undefined if the code for links did not load. */
  async readLink(fragment: string): Promise<LinkReading | null | undefined> {
    const links = await loadLinks();
    return links && ((await links.readFragment(fragment)) ?? null);
  }

  /** For a short text, which is done before a job's worker could start. */
  format(request: FormatRequest, fileFindings: Finding[]): FormatPlan {
    const { text, dialect } = this.snapshot();
    return planFormat(text, { ...request, dialect }, fileFindings);
  }

  /** Likewise. */
  repack(request: PackingRequest, fileFindings: Finding[]): PackingPlan {
    return planPacking(this.snapshot(), request, fileFindings);
  }

  hold(id: number, text: string): void {
    const held = holdText(text);
    this.#shelf.set(id, held);
    this.#raw.add(held);
  }

  /** Reads a held text ahead of the questions about it, while the page builds its model. Once it is shown, they take over. */
  prepare(id: number, dialect: Dialect): Promise<void> {
    const { json } = this.#find(id);
    json.dialect = dialect;
    const isSameText = this.watchText();
    const isAwaited = (): boolean => isSameText() && this.#shelf.get(id)?.json === json;
    return this.#analysis.after(json, isAwaited, () => undefined);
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

function loadLinks(): Promise<typeof import("../../features/sharing/link.ts") | undefined> {
  return loadChunk(() => import("../../features/sharing/link.ts"));
}
