import { type IRange, languages, editor as monaco, Range } from "monaco-editor/editor";
import type { Report, ReportedIssue } from "../../../platform/documents/report.ts";
import { LANGUAGES } from "../../../platform/page/editor/language.ts";
import { rangeOf } from "../../../platform/page/editor/monaco.ts";
import type { Page } from "../../../platform/page/page.ts";
import { Fixer } from "./fixer.ts";
import { groupFixWords } from "./wording.ts";

const COMMAND = "jsonproof.quick-fix";
/** A minified text has all its issues on one line. */
const MOST_ISSUES = 5;

/** Offers the report's fixes to the light bulb. Each is a command, since its edits are fetched only when chosen. */
export function offerQuickFixes(page: Page): void {
  monaco.registerCommand(COMMAND, (_services, run: () => Promise<void>) => void run());
  const provideCodeActions = async (model: monaco.ITextModel, range: IRange): Promise<languages.CodeActionList> => {
    const pane = page.paneOf(model);
    const actions = pane ? actionsAt(new Fixer(page, pane), await pane.checking.settledReport(), range) : [];
    return { actions, dispose: () => undefined };
  };
  languages.registerCodeActionProvider(LANGUAGES, { provideCodeActions }, { providedCodeActionKinds: ["quickfix"] });
}

function actionsAt(fixer: Fixer, report: Report, range: IRange): languages.CodeAction[] {
  const near = issuesNear(report, range);
  const single = near.flatMap((issue) =>
    issue.fixes.map(({ title, certain }, fix) => action(title, certain, () => fixer.fixIssue(report, issue, fix))),
  );
  const grouped = report.groups.flatMap((group) =>
    group.fix && near.some(({ code }) => code === group.code)
      ? action(groupFixWords(group.fix, group, report.hasMore), group.fix.certain, () => fixer.fixGroup(report, group))
      : [],
  );
  return [...single, ...grouped];
}

/** The issues that touch the range, or else the nearest on its first line. */
function issuesNear({ issues }: Report, range: IRange): ReportedIssue[] {
  const fixable = issues.filter(({ fixes }) => fixes.length > 0);
  const touching = fixable.filter(({ position }) => Range.areIntersectingOrTouching(rangeOf(position), range));
  if (touching.length > 0) return touching.slice(0, MOST_ISSUES);
  const distance = ({ position }: ReportedIssue): number => Math.abs(rangeOf(position).startColumn - range.startColumn);
  return fixable
    .filter(({ position }) => position.start.line === range.startLineNumber)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 1);
}

function action(words: string, isCertain: boolean, run: () => Promise<void>): languages.CodeAction {
  // In front, because the menu cuts long titles short.
  const title = isCertain ? words : `Guess: ${words}`;
  return { title, kind: "quickfix", command: { id: COMMAND, title, arguments: [run] } };
}
