import { type IRange, languages, editor as monaco, Range } from "monaco-editor/editor";
import type { Report } from "../../../platform/documents/report.ts";
import { rangeOf } from "../../../platform/page/editor/editor.ts";
import { LANGUAGES } from "../../../platform/page/editor/language.ts";
import { settledReport } from "../../../platform/page/state.ts";
import { applyFix, fixFold } from "./apply-fix.ts";
import { foldFixWords } from "./wording.ts";

const COMMAND = "jsonproof.quick-fix";
/** A minified text has all its issues on one line. */
const MOST_ISSUES = 5;

/** Offers the report's fixes to the light bulb. Each is a command, since its edits are fetched only when chosen. */
export function offerQuickFixes(): void {
  monaco.registerCommand(COMMAND, (_services, run: () => Promise<void>) => void run());
  languages.registerCodeActionProvider(
    LANGUAGES,
    {
      provideCodeActions: async (_model, range) => ({
        actions: actionsAt(await settledReport(), range),
        dispose: () => undefined,
      }),
    },
    { providedCodeActionKinds: ["quickfix"] },
  );
}

function actionsAt(report: Report, range: IRange): languages.CodeAction[] {
  const near = issuesNear(report, range);
  const single = near.flatMap((issue) =>
    (report.issues[issue]?.fixes ?? []).map(({ title, certain }, fix) =>
      action(title, certain, () => applyFix(report, { issue, fix })),
    ),
  );
  const folded = report.folds.flatMap((fold) =>
    fold.fix && near.some((issue) => fold.issues.includes(issue))
      ? action(foldFixWords(fold.fix, fold, report.hasMore), fold.fix.certain, () => fixFold(report, fold))
      : [],
  );
  return [...single, ...folded];
}

/** The issues that touch the range, or else the nearest on its first line. */
function issuesNear({ issues }: Report, range: IRange): number[] {
  const fixable = issues.flatMap(({ position, fixes }, index) =>
    fixes.length > 0 ? { index, place: rangeOf(position) } : [],
  );
  const touching = fixable.filter(({ place }) => Range.areIntersectingOrTouching(place, range));
  if (touching.length > 0) return touching.slice(0, MOST_ISSUES).map(({ index }) => index);
  const distance = ({ place }: { place: IRange }): number => Math.abs(place.startColumn - range.startColumn);
  return fixable
    .filter(({ place }) => place.startLineNumber === range.startLineNumber)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 1)
    .map(({ index }) => index);
}

function action(words: string, isCertain: boolean, run: () => Promise<void>): languages.CodeAction {
  // In front, because the menu cuts long titles short.
  const title = isCertain ? words : `Guess: ${words}`;
  return { title, kind: "quickfix", command: { id: COMMAND, title, arguments: [run] } };
}
