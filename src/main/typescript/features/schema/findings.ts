// Words each violation, and places it in the text.
import type { JsonNode } from "@hyperjump/json-schema/instance/experimental";
import { type JSONContainer, JSONMember, type JSONObject, JSONString, type JSONValue } from "../../core/ast/nodes.ts";
import { expectationIssues, type Found } from "../../core/issues/catalogue/expectations.ts";
import { schemaIssues } from "../../core/issues/catalogue/schema.ts";
import type { Finding } from "../../core/issues/finding.ts";
import { nearest } from "../../core/issues/nearest.ts";
import { pathOf, valueAt } from "../../core/paths/locate.ts";
import { fromPointer } from "../../core/paths/path.ts";
import type { JsonObject } from "../../core/plain-value.ts";
import type { Span } from "../../core/text/position.ts";
import type { SourceText } from "../../core/text/source-text.ts";
import { startingValue } from "./advice.ts";
import { nameOf, objectOf, type Violation } from "./explain.ts";
import { jsonOf } from "./hyperjump/evaluation.ts";
import type { Outline } from "./hyperjump/outline.ts";
import { addMember, removeItem } from "./member-edits.ts";

/** The node for an instance. Hyperjump marks the pointer of a member's name with a star. */
export function nodeOf(root: JSONValue, { pointer }: JsonNode): JSONValue {
  const value = valueAt(root, fromPointer(pointer.replace(/^\*/, "")) ?? []) as JSONValue;
  return pointer.startsWith("*") ? (value.parent as JSONMember).key : value;
}

export function findingsOf(outline: Outline, violations: Violation[], root: JSONValue, text: SourceText): Finding[] {
  const meantNames = new Map<Violation, string | undefined>();
  /** By object: the names that it lacks only because they are misspelt. */
  const misspelt = new Map<JsonNode | undefined, string[]>();
  for (const violation of violations) {
    if (violation.kind !== "unknown") continue;
    const object = objectOf(violation.instance) as JsonNode;
    const declared = outline.members(outline.perhaps(violation.schema)).map(([name]) => name);
    const absent = declared.filter((name) => !Object.hasOwn(jsonOf(object) as JsonObject, name));
    const meant = nearest(nameOf(violation.instance) as string, absent);
    meantNames.set(violation, meant);
    if (meant !== undefined) misspelt.set(object, [...(misspelt.get(object) ?? []), meant]);
  }
  return violations
    .filter((one) => !(one.kind === "missing" && one.names.some((name) => misspelt.get(one.instance)?.includes(name))))
    .map((violation) => findingOf(outline, violation, root, text, meantNames.get(violation)));
}

function findingOf(
  outline: Outline,
  violation: Violation,
  root: JSONValue,
  text: SourceText,
  meant: string | undefined,
): Finding {
  const node = nodeOf(root, violation.instance);
  const member = node.parent instanceof JSONMember ? node.parent : undefined;
  const isName = member?.key === node;
  const path = pathOf(node);
  const found: Found = isName
    ? { start: node.start, end: node.end, type: "string", raw: node.raw, value: member.name, isName }
    : node;
  // A member's name, or an opening bracket, stands for a container that may fill the document.
  const head: Span =
    member?.key ??
    (node.type === "object" || node.type === "array" ? { start: node.start, end: node.start + 1 } : node);
  switch (violation.kind) {
    case "mismatch": {
      const isChoice = violation.allowed.some((one) =>
        one.enum?.some((choice) => typeof choice === typeof jsonOf(violation.instance)),
      );
      return expectationIssues[isChoice ? "unknown-choice" : "wrong-type"](path, found, violation.allowed);
    }
    case "range":
      return expectationIssues["out-of-range"](path, found, violation.allowed);
    case "length": {
      const length = node instanceof JSONString ? [...node.value].length : violation.instance.children.length;
      return expectationIssues[violation.isMaximum ? "too-long" : "too-short"](path, found, length, violation.limit);
    }
    case "pattern":
      return schemaIssues["pattern-mismatch"](path, found, violation.pattern);
    case "format":
      return schemaIssues["wrong-format"](path, found, violation.format);
    case "multiple":
      return schemaIssues["not-a-multiple"](path, found, violation.factor);
    case "missing":
      return missingFinding(outline, violation, node as JSONObject, head, text);
    case "unknown":
      return expectationIssues["unknown-member"](
        path.slice(0, -1),
        (member as JSONMember).key,
        meant,
        removeItem(member as JSONMember),
      );
    case "surplus":
      return schemaIssues["surplus-item"](
        path.slice(0, -1),
        node,
        violation.limit,
        (node.parent as JSONContainer).size,
      );
    case "forbidden":
      return schemaIssues["not-allowed"](path, head, violation.together ? undefined : found, violation.together ?? []);
    case "repeat":
      return schemaIssues["duplicate-item"](path, node, nodeOf(root, violation.first), removeItem(node));
    case "contains":
      return schemaIssues["wrong-contents"](path, head, violation.least, violation.most, violation.matches);
    case "ambiguous":
      return schemaIssues["ambiguous-match"](path, head, violation.matches);
  }
}

function missingFinding(
  outline: Outline,
  violation: Extract<Violation, { kind: "missing" }>,
  object: JSONObject,
  head: Span,
  text: SourceText,
): Finding {
  const members = outline.members(outline.perhaps(violation.schema));
  const declared = new Set(members.map(([name]) => name));
  const strangers = Object.keys(jsonOf(violation.instance) as JsonObject).filter((name) => !declared.has(name));
  const options = violation.names.map((name) => {
    const slip = declared.size > 0 ? nearest(name, strangers) : undefined;
    const value = startingValue(
      outline,
      members.flatMap(([other, url]) => (other === name ? [url] : [])),
    );
    return {
      name,
      addition: addMember(text, object, name, value),
      slip: slip === undefined ? undefined : object.member(slip)?.key,
    };
  });
  return schemaIssues["missing-member"](pathOf(object), head, options, violation.because);
}
