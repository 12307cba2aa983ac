import { JSONDocument } from "../ast/document.ts";
import type { Dialect } from "../issues/dialect.ts";
import type { Finding } from "../issues/finding.ts";
import type { Edit } from "../text/edit.ts";
import type { Span } from "../text/position.ts";
import { byteLength } from "./byte-length.ts";
import { examineConfiguration, loadConfigurationMode } from "./configuration.ts";
import { type MemberName, memberNamesIn } from "./member-names.ts";
import { type Report, summarise } from "./report.ts";

/** One open document, and the answers about it as plain data. Nothing is analysed until someone asks. */
export class DocumentService {
  #document = new JSONDocument("");
  #bytes = 0;

  open(text: string, dialect?: Dialect): void {
    this.#document = new JSONDocument(text, dialect);
    this.#bytes = byteLength(text);
  }

  /** Each edit refers to the text as the one before it left it. */
  edit(edits: readonly Edit[]): void {
    for (const edit of edits) {
      this.#bytes += byteLength(edit.text) - byteLength(this.#document.text.slice(edit.start, edit.end));
      this.#document.edit(edit);
    }
  }

  /** `fileFindings` are about the bytes that the text was decoded from. */
  async report(fileFindings: readonly Finding[] = []): Promise<Report> {
    const mode = examineConfiguration(this.#document);
    if (!mode) return loadConfigurationMode().then(() => this.report(fileFindings));
    const { analysis, text } = this.#document;
    return {
      ...summarise(analysis, fileFindings.concat(mode.findings), text),
      bytes: this.#bytes,
      configuration: mode.report,
    };
  }

  memberNames(spans: readonly Span[]): MemberName[] {
    return spans.flatMap((span) => memberNamesIn(this.#document, span));
  }
}
