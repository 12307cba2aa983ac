import { type Finding, isError } from "../../core/issues/finding.ts";

/** Fewer issues of one kind than this are quicker to read than to unfold. */
const LEAST_GROUPED = 4;

/** The issues of one kind, shown as one. */
export interface Group {
  code: string;
  /** Their places in the report's list. */
  issues: number[];
  /** Of those that were found, listed or not. */
  count: number;
  fix: GroupFix | undefined;
}

export interface GroupFix {
  /** Where each issue's first fix has the same one. */
  title: string | undefined;
  certain: boolean;
  /** Errors of syntax are mended all through the text. For other issues, only the listed fixes can be applied. */
  reach: "text" | "listed";
  /** How many of the issues within reach have a fix. */
  count: number;
}

/** `listed` is a selection from `syntax` and `others`. */
export function groupsOf(listed: readonly Finding[], syntax: readonly Finding[], others: readonly Finding[]): Group[] {
  const places = new Map<string, number[]>();
  for (const [index, { code }] of listed.entries()) {
    if (!places.has(code)) places.set(code, []);
    places.get(code)?.push(index);
  }
  return [...places]
    .filter(([, issues]) => issues.length >= LEAST_GROUPED)
    .map(([code, issues]) => {
      const ofKind = (findings: readonly Finding[]): Finding[] => findings.filter((finding) => finding.code === code);
      const inSyntax = ofKind(syntax);
      const fix = inSyntax.some(isError) ? fixOf(inSyntax, "text") : fixOf(ofKind(listed), "listed");
      return { code, issues, count: inSyntax.length + ofKind(others).length, fix };
    });
}

function fixOf(findings: Finding[], reach: GroupFix["reach"]): GroupFix | undefined {
  const fixes = findings.flatMap((finding) => finding.fixes.slice(0, 1));
  const [first] = fixes;
  if (!first) return undefined;
  return {
    title: fixes.every(({ title }) => title === first.title) ? first.title : undefined,
    certain: fixes.every(({ certain }) => certain),
    reach,
    count: fixes.length,
  };
}
