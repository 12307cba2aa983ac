import { JSONDocument } from "../ast/document.ts";
import { JSONMember, type JSONValue, type ValueType } from "../ast/nodes.ts";
import type { Span } from "../text/position.ts";

/** A member's name as it is spelt, quotes included, and the type of its value. */
export interface MemberName extends Span {
  type: ValueType;
}

/** The names that touch a span. Only that part of the tree is built. */
export function memberNamesIn(source: JSONDocument, span: Span): MemberName[] {
  const { root, stoppedAt = Number.POSITIVE_INFINITY } = source.analysis;
  if (root && span.end <= stoppedAt) return namesUnder(root, span);

  // The tree ends before the span does, so the span is read as a document of its own.
  const fragment = new JSONDocument(source.text.slice(span.start, span.end), source.dialect).analysis.root;
  if (!fragment) return [];
  return namesUnder(fragment, fragment).map(({ start, end, type }) => ({
    start: span.start + start,
    end: span.start + end,
    type,
  }));
}

function namesUnder(root: JSONValue, span: Span): MemberName[] {
  const names: MemberName[] = [];
  for (const node of root.walk(span)) {
    if (node instanceof JSONMember && node.value && node.key.end > span.start && node.key.start < span.end) {
      names.push({ start: node.key.start, end: node.key.end, type: node.value.type });
    }
  }
  return names;
}
