import type { JSONDocument } from "../../core/ast/document.ts";
import type { Dialect } from "../../core/issues/dialect.ts";
import { type Finding, selectFindings, toIssue } from "../../core/issues/finding.ts";
import type { Path } from "../../core/paths/path.ts";
import type { Edit } from "../../core/text/edit.ts";
import type { Span } from "../../core/text/position.ts";
import { type Colours, coloursIn } from "../../features/colours/worker.ts";
import { examineConfiguration, loadConfigurationMode } from "../../features/configuration/worker.ts";
import { type Slot, slotAt } from "../../features/explore/completion-context.ts";
import { type Subject, subjectAt } from "../../features/explore/hover-target.ts";
import { placeMeant } from "../../features/explore/items.ts";
import {
  type DocumentSymbol,
  type FoldingRange,
  foldingRanges,
  type Outline,
  selectionSpans,
  symbols,
} from "../../features/explore/outline.ts";
import { pathLabel } from "../../features/explore/preview.ts";
import { Tree, type TreeCommand, type TreeView, type TreeViewport } from "../../features/explore/tree.ts";
import { mendingRewrite } from "../../features/repair/plan.ts";
import { editsOf, type FixChoice, wholeTextCode } from "../../features/repair/worker.ts";
import type { Advice, Route } from "../../features/schema/advice.ts";
import { namedSchema, SchemaFindings, type SchemaOutcome } from "../../features/schema/provider.ts";
import { byteLength } from "./byte-length.ts";
import { type HeldText, holdText } from "./held-text.ts";
import { type Report, summarise, withoutEdits } from "./report.ts";
import { type Rewrite, rewriteOf } from "./rewrite.ts";

export interface Snapshot {
  text: string;
  dialect: Dialect;
}

/** One open document, and the answers about it as plain data. Nothing is analysed until someone asks. */
export class DocumentService {
  #held = holdText("");
  /** The findings behind the latest report, for as long as that is about the present text. */
  #listed: Finding[] = [];
  #version = 0;
  readonly #tree = new Tree();
  readonly #schema = new SchemaFindings();

  open(text: string, dialect?: Dialect): void {
    this.resume(holdText(text, dialect));
  }

  /** Turns to a text that is already held, and edits it in place. */
  protected resume(held: HeldText): void {
    this.#held = held;
    this.#tree.openRows.followNewText();
    this.#schema.clear();
    this.#noteChange();
  }

  protected get document(): JSONDocument {
    return this.#held.json;
  }

  setDialect(dialect: Dialect): void {
    this.document.dialect = dialect;
    this.#schema.clear();
    this.#noteChange();
  }

  /** Each edit refers to the text as the one before it left it. */
  edit(edits: readonly Edit[]): void {
    this.#noteChange();
    for (const edit of edits) {
      this.#held.bytes += byteLength(edit.text) - byteLength(this.document.text.slice(edit.start, edit.end));
      this.document.edit(edit);
      this.#tree.openRows.follow(edit);
      this.#schema.follow(edit);
    }
  }

  /** `fileFindings` are about the bytes that the text was decoded from. */
  async report(fileFindings: readonly Finding[] = [], usesSchema = false): Promise<Report> {
    const mode = examineConfiguration(this.document);
    if (!mode) {
      await loadConfigurationMode();
      await this.catchUp();
      return this.report(fileFindings, usesSchema);
    }
    const schema = this.#schema.standing(this.document, usesSchema);
    const [carried, lingering] = schema.report.state === "syntax" ? [[], schema.carried] : [schema.carried, []];
    const others = fileFindings.concat(mode.findings, schema.found);
    this.#listed = selectFindings(this.document.analysis.findings.concat(others, carried));
    return {
      ...summarise(this.document, others, this.#listed, carried),
      bytes: this.#held.bytes,
      configuration: mode.report,
      schema: schema.report,
      lingering: lingering.map((finding) => withoutEdits(toIssue(finding, this.document.text))),
    };
  }

  /** For the reports to come, until the text changes. Undefined while a new check is awaited. */
  setSchemaOutcome(outcome: SchemaOutcome | undefined): void {
    this.#schema.set(outcome);
  }

  namedSchema(): string | undefined {
    return namedSchema(this.document);
  }

  /** A fix from the latest report. Undefined if the text has changed since. */
  fix(choice: FixChoice, fileFindings: Finding[] = [], onProgress?: (share: number) => void): Rewrite | undefined {
    const code = this.document.analysis.stoppedAt === undefined ? undefined : wholeTextCode(this.#listed, choice);
    if (code) {
      // Its edits would need all the rest read at once. Mending reads it in stages.
      const { text, dialect } = this.snapshot();
      return mendingRewrite(text, { code, dialect, onProgress }, fileFindings);
    }
    const edits = editsOf(this.#listed, choice);
    return edits.length > 0 ? rewriteOf(this.document.text, edits, fileFindings) : undefined;
  }

  snapshot(): Snapshot {
    return { text: this.document.text.toString(), dialect: this.document.dialect };
  }

  colours(spans: readonly Span[], withValues = false): Colours {
    const parts = spans.map((span) => coloursIn(this.document, span, withValues));
    return { names: parts.flatMap(({ names }) => names), values: parts.flatMap(({ values }) => values) };
  }

  path(offset: number): Path | undefined {
    return placeMeant(this.document, offset)?.path;
  }

  /** The path, cut to a length that can be shown. */
  pathLabel(offset: number): string | undefined {
    const path = this.path(offset);
    return path && pathLabel(path);
  }

  /** For `hoverOf`. */
  subject(offset: number): Subject | undefined {
    return subjectAt(this.document, offset);
  }

  /** For `completionsOf`. */
  slot(offset: number): Slot | undefined {
    return slotAt(this.document, offset);
  }

  async configurationAdvice(route: Route): Promise<Advice | undefined> {
    // Advice that cannot be fetched is no reason to restart the worker.
    const feature = await import("../../features/configuration/advice.ts").catch(() => undefined);
    return feature?.configurationAdvice(route);
  }

  /** Undefined if the text changes meanwhile. */
  foldingRanges(near: readonly Span[]): Promise<Outline<FoldingRange> | undefined> {
    return foldingRanges(this.document, near, this.watchText());
  }

  /** Undefined if the text changes meanwhile. */
  symbols(near: readonly Span[]): Promise<Outline<DocumentSymbol> | undefined> {
    return symbols(this.document, near, this.watchText());
  }

  selectionSpans(offsets: readonly number[]): Span[][] {
    return offsets.map((offset) => selectionSpans(this.document, offset));
  }

  tree(viewport: TreeViewport, command?: TreeCommand): TreeView {
    return this.#tree.view(this.document, viewport, command);
  }

  /** For a service that must not analyse in one go a text that has changed during a wait. */
  protected async catchUp(): Promise<void> {}

  #noteChange(): void {
    this.#listed = [];
    this.#version++;
  }

  protected watchText(): () => boolean {
    const watched = this.#version;
    return () => watched === this.#version;
  }
}
