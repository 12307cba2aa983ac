// One pass of fixes over a text. It goes in stages, so that a million mistakes are never in memory together.
import { analyse, PATIENCE } from "../ast/analysis.ts";
import { JSONDocument } from "../ast/document.ts";
import { SIGNS } from "../issues/catalogue/pastes.ts";
import type { Dialect } from "../issues/dialect.ts";
import { type Finding, isError } from "../issues/finding.ts";
import type { Fix } from "../issues/issue.ts";
import { applyEdits, type Edit, inTextOrder } from "../text/edit.ts";
import { type Span, shifted } from "../text/position.ts";

export interface GradedEdit extends Edit {
  isGuess: boolean;
}

export interface MendOptions {
  dialect?: Dialect | undefined;
  guesses?: boolean | undefined;
  /** Fix only the errors with this code. */
  code?: string | undefined;
  onProgress?: ((share: number) => void) | undefined;
}

/** All its spans refer to the text that was given. */
export interface Pass {
  text: string;
  /** In text order. */
  edits: GradedEdit[];
  fixed: Finding[];
  /** The errors of the text, as far as the first stage read it. */
  errors: Finding[];
  /** The start of a text in another language has been converted, so the rest no longer looks like one. */
  isConverting: boolean;
}

/** The reading near the place where it stopped may yet change, so this share of a stage is left to the next. */
const UNSETTLED = 0.1;
/** Their fixes reach to the end of the text, so they wait for a pass that reads it in one stage. */
const SPANNING = new Set(["several-documents", "surrounding-text"]);

export function fixPass(text: string, { dialect, guesses = true, code, onProgress }: MendOptions, before?: Pass): Pass {
  const document = new JSONDocument(text, dialect);
  const pass: Pass = { text, edits: [], fixed: [], errors: [], isConverting: before?.isConverting ?? false };
  let frontier = 0;
  let growth = 0;
  const isMoreOfIt = (finding: Finding): boolean => pass.isConverting && (finding.code in SIGNS || !!finding.parts);

  for (let patience = PATIENCE, lastStop = -1; ; ) {
    const { findings, stoppedAt } = analyse(document.index, document.dialect, { patience });
    const isWhole = stoppedAt === undefined && pass.edits.length === 0;
    const end = stoppedAt === undefined ? Number.POSITIVE_INFINITY : stoppedAt - (stoppedAt - frontier) * UNSETTLED;
    const errors = findings.filter(isError);
    const wanted = errors.filter((finding) => code === undefined || finding.code === code || isMoreOfIt(finding));
    const offers = offersOf(wanted, guesses, (finding) => isWhole || !SPANNING.has(finding.code));
    const { edits, fixed } = withoutOverlaps(offers.filter(({ fix }) => liesIn(fix, { start: frontier, end })));
    const last = edits.at(-1);
    if (pass.edits.length === 0) pass.errors = errors;
    // Too little can be fixed to make way, so more is read. Reading also stops at the nesting limit, and no patience helps there.
    if (stoppedAt !== undefined && stoppedAt !== lastStop && fixed.length + edits.length < patience / 4) {
      lastStop = stoppedAt;
      patience *= 4;
      continue;
    }
    if (!last) break;

    for (const finding of fixed)
      if (!isMoreOfIt(finding)) pass.fixed.push(isWhole ? finding : placed(finding, (span) => shifted(span, -growth)));
    for (const edit of edits) pass.edits.push(growth === 0 ? edit : shifted(edit, -growth));
    pass.isConverting ||= !isWhole && fixed.some(({ parts }) => parts);
    if (!isWhole) gradeConversion(pass, edits);
    const mended = applyEdits(
      document.text.slice(frontier, last.end),
      edits.map((edit) => shifted(edit, -frontier)),
    );
    if (stoppedAt === undefined) {
      pass.text = document.text.slice(0, frontier) + mended + document.text.slice(last.end);
      return pass;
    }
    document.edit({ start: frontier, end: last.end, text: mended });
    growth += mended.length - (last.end - frontier);
    frontier += mended.length;
    lastStop = -1;
    onProgress?.((frontier - growth) / text.length);
  }
  pass.text = document.text.toString();
  return pass;
}

/** A conversion that was read only in part is offered as a guess. Its edits show whether it was one. */
function gradeConversion(pass: Pass, edits: GradedEdit[]): void {
  const fix = pass.isConverting ? pass.fixed.find(({ code }) => code === "other-language")?.fixes[0] : undefined;
  const isFirstStage = pass.edits.length === edits.length;
  if (fix) fix.certain = (isFirstStage || fix.certain) && !edits.some(({ isGuess }) => isGuess);
}

interface Offer {
  finding: Finding;
  fix: Fix;
}

function offersOf(findings: Finding[], guesses: boolean, isReady: (finding: Finding) => boolean): Offer[] {
  const offers: Offer[] = [];
  for (const finding of findings) {
    for (const part of finding.parts ?? [finding]) {
      const [fix] = part.fixes;
      if (fix && (guesses || fix.certain) && isReady(part)) offers.push({ finding, fix });
    }
  }
  return offers;
}

function liesIn({ edits }: Fix, span: Span): boolean {
  return edits.every(({ start, end }) => span.start <= start && end <= span.end);
}

/** A fix whose edits overlap an earlier one's waits for the next pass. */
function withoutOverlaps(offers: Offer[]): { edits: GradedEdit[]; fixed: Finding[] } {
  const graded: (GradedEdit & { offer: number })[] = [];
  offers.forEach(({ fix }, offer) => {
    for (const { start, end, text } of fix.edits) graded.push({ start, end, text, isGuess: !fix.certain, offer });
  });
  const ordered = inTextOrder(graded);
  const waiting = new Set<number>();
  let reached = 0;
  for (const { start, end, offer } of ordered) {
    if (start < reached) waiting.add(offer);
    else if (!waiting.has(offer)) reached = end;
  }
  return {
    edits: waiting.size > 0 ? ordered.filter(({ offer }) => !waiting.has(offer)) : ordered,
    fixed: [...new Set(offers.filter((_, offer) => !waiting.has(offer)).map(({ finding }) => finding))],
  };
}

/** A finding at its place in an earlier text. Its fixes keep their titles only. */
export function placed(finding: Finding, place: (span: Span) => Span): Finding {
  const { code, type, severity, message } = finding;
  const { start, end } = place(finding);
  const related = finding.related.map((other) => ({ ...other, ...place(other) }));
  const fixes = finding.fixes.map(({ title, certain }) => ({ title, certain, edits: [] }));
  return { code, type, severity, message, start, end, related, fixes };
}
