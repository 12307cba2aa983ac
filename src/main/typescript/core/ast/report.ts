import { allows, type Dialect, type Extension } from "../issues/dialect.ts";
import type { Finding } from "../issues/finding.ts";
import type { SourceText } from "../text/source-text.ts";

const NEARBY = 1 << 17;
/** Not those that a path has by chance: `\new`, or a backslash before its closing quote. */
const PROPER_ESCAPE = /\\(?:\\|n(?![a-z])|"(?!\s*[,\]}])|u[\da-fA-F]{4})/;

/** Collects the errors of one reading, less those that the dialect allows. */
export class Report {
  readonly text: SourceText;
  readonly dialect: Dialect;
  /** Where an unfinished document ends. */
  readonly cutAt: number | undefined;
  /** In the order in which fixes at one offset must be applied: inner before outer. */
  readonly findings: Finding[] = [];
  /** Those whose fixes insert an opener, which goes the other way round. */
  readonly openings: Finding[] = [];
  /** Those whose fixes insert an opening quote, which follows any separator or opener that is inserted there. */
  private readonly lastOnes: Finding[] = [];
  private escapesSoughtAt = Number.NEGATIVE_INFINITY;
  private hasEscapes = false;
  /** The least tolerant dialect that allows every error so far, if one does. */
  legalIn: Extension | undefined = "jsonc";

  constructor(text: SourceText, dialect: Dialect, cutAt?: number) {
    this.text = text;
    this.dialect = dialect;
    this.cutAt = cutAt;
  }

  /** Whether the text near an offset has escapes that are written properly. */
  knowsEscapes(offset: number): boolean {
    if (Math.abs(offset - this.escapesSoughtAt) > NEARBY / 2) {
      this.escapesSoughtAt = offset;
      this.hasEscapes = PROPER_ESCAPE.test(this.text.slice(offset - NEARBY, offset + NEARBY));
    }
    return this.hasEscapes;
  }

  add(finding: Finding, extension?: Extension): Finding {
    if (this.legalIn && extension !== "jsonc") this.legalIn = extension;
    if (!allows(this.dialect, extension)) this.findings.push(finding);
    return finding;
  }

  addOpening(finding: Finding): Finding {
    this.legalIn = undefined;
    this.openings.push(finding);
    return finding;
  }

  addLast(finding: Finding): void {
    this.legalIn = undefined;
    this.lastOnes.push(finding);
  }

  /** Takes back a recent finding that a later one explains better. */
  retract(finding: Finding): void {
    const index = this.findings.lastIndexOf(finding);
    if (index >= 0) this.findings.splice(index, 1);
  }

  inFixOrder(): Finding[] {
    return this.openings.toReversed().concat(this.findings, this.lastOnes);
  }
}
