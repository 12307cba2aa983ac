import { fileIssues } from "../issues/catalogue/files.ts";
import { warnings } from "../issues/catalogue/warnings.ts";
import { toIssue } from "../issues/finding.ts";
import type { Issue } from "../issues/issue.ts";
import { SourceText } from "../text/source-text.ts";

export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  encoding: string;
  issues: Issue[];
}

export function decode(bytes: Uint8Array): Decoded {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const findings = hasMark ? [warnings["byte-order-mark"]({ start: 0, end: Math.min(text.length, 1) }, false)] : [];
    return { text, encoding: "utf-8", issues: findings.map((finding) => toIssue(finding, new SourceText(text))) };
  } catch {
    const text = new TextDecoder().decode(bytes);
    const start = firstBadOffset(bytes, text);
    const finding = fileIssues["not-utf8"]({ start, end: start + 1 });
    return { text, encoding: "utf-8", issues: [toIssue(finding, new SourceText(text))] };
  }
}

/** The first replacement character that the file does not itself hold. */
function firstBadOffset(bytes: Uint8Array, text: string): number {
  const encoder = new TextEncoder();
  let byte = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  for (let from = 0; ; ) {
    const found = text.indexOf("\ufffd", from);
    byte += encoder.encode(text.slice(from, found)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) return found;
    byte += 3;
    from = found + 1;
  }
}
