// From the tree of what failed to the mistakes that a person would name: one for each, with no follow-on errors.
import { type JsonNode, step } from "@hyperjump/json-schema/instance/experimental";
import type { Expectation, ExpectedType } from "../../core/issues/catalogue/expectations.ts";
import { isJsonObject, type JsonObject } from "../../core/plain-value.ts";
import { MAX_ISSUES } from "../../core/text/limits.ts";
import { jsonOf } from "./hyperjump/evaluation.ts";
import type { FailedKeyword, FailedSchema } from "./hyperjump/failures.ts";
import { repeatsIn } from "./hyperjump/number-keywords.ts";
import type { Outline } from "./hyperjump/outline.ts";

/** One mistake in the document, before it is worded and placed. */
export type Violation = { instance: JsonNode } & (
  | { kind: "mismatch"; allowed: Expectation[] }
  | { kind: "range"; allowed: Expectation }
  | { kind: "length"; limit: number; isMaximum: boolean }
  | { kind: "pattern"; pattern: string }
  | { kind: "format"; format: string }
  | { kind: "multiple"; factor: number }
  /** `instance` is the object. Any one of the names would do. */
  | { kind: "missing"; names: string[]; schema: string; because?: string }
  /** `instance` is the member's value, and `schema` is the object's. */
  | { kind: "unknown"; schema: string }
  | { kind: "surplus"; limit: number }
  | { kind: "forbidden"; together?: string[] }
  | { kind: "repeat"; first: JsonNode }
  | { kind: "contains"; least: number; most: number; matches: number }
  | { kind: "ambiguous"; matches: number }
);

/** The name of the member whose value, or whose name, the instance is. */
export function nameOf({ parent }: JsonNode): string | undefined {
  return parent?.type === "property" ? (parent.children[0] as JsonNode & { value: string }).value : undefined;
}

/** The object that holds the instance as a member. */
export function objectOf({ parent }: JsonNode): JsonNode | undefined {
  return parent?.type === "property" ? parent.parent : undefined;
}

const LENGTH = /^(min|max)(?:Length|Items|Properties)$/;
const BOUND = /(?:inimum|aximum)$/;
/** Of several mistakes in one value, only the first of these kinds is told. */
const ABOUT_THE_VALUE: Violation["kind"][] = [
  "forbidden",
  "mismatch",
  "range",
  "format",
  "pattern",
  "length",
  "multiple",
];

export function explain(outline: Outline, failed: FailedSchema): Violation[] {
  const { url, instance, keywords } = failed;
  if (keywords.length === 0) return [{ kind: "forbidden", instance }];
  const violations = keywords.flatMap((keyword) => explainKeyword(outline, failed, keyword));
  if (violations.length < 2) return violations;
  // When a subschema fails, all its members count as not evaluated. They are no mistakes of their own.
  const isEchoed = keywords.some(({ name }) => name === "unevaluatedProperties");
  const declared = new Set(isEchoed ? outline.members(outline.perhaps(url)).map(([name]) => name) : []);
  const isEcho = (violation: Violation): boolean =>
    violation.kind === "unknown" && violation.schema === url && declared.has(nameOf(violation.instance) as string);
  return withoutRepeats(violations.every(isEcho) ? violations : violations.filter((violation) => !isEcho(violation)));
}

function explainKeyword(outline: Outline, { url, instance }: FailedSchema, keyword: FailedKeyword): Violation[] {
  const { name, compiled, schemas } = keyword;
  const inner = (ofFalse?: (item: JsonNode) => Violation): Violation[] =>
    schemas
      .slice(0, MAX_ISSUES + 1)
      .flatMap((schema) =>
        ofFalse && schema.keywords.length === 0 ? ofFalse(schema.instance) : explain(outline, schema),
      );
  if (LENGTH.test(name))
    return [{ kind: "length", instance, limit: compiled as number, isMaximum: name.startsWith("max") }];
  if (BOUND.test(name)) return [{ kind: "range", instance, allowed: rangeOf(outline, url) }];
  if (/format(?:-assertion)?$/.test(name)) return [{ kind: "format", instance, format: compiled as string }];
  switch (name) {
    case "type":
    case "const":
    case "enum":
      return [{ kind: "mismatch", instance, allowed: expectationsOf(outline, url, name !== "type") }];
    case "pattern":
      return [{ kind: "pattern", instance, pattern: (compiled as RegExp).source }];
    case "multipleOf":
      return [{ kind: "multiple", instance, factor: compiled as number }];
    case "required":
      return missing(instance, compiled as string[], url);
    case "dependentRequired":
    case "draft-04/dependencies":
      return (compiled as [string, unknown][])
        .flatMap(([because, names]) =>
          Array.isArray(names) && has(instance, because) ? missing(instance, names, url, because) : [],
        )
        .concat(inner());
    case "additionalProperties":
    case "unevaluatedProperties":
      return inner((member) => ({ kind: "unknown", instance: member, schema: url }));
    case "items":
    case "draft-04/additionalItems":
    case "unevaluatedItems":
      return schemas[0]?.keywords.length === 0
        ? [{ kind: "surplus", instance: schemas[0].instance, limit: instance.children.indexOf(schemas[0].instance) }]
        : inner();
    case "uniqueItems":
      return repeatsIn(instance).map(([item, first]) => ({ kind: "repeat", instance: item, first }));
    case "contains":
    case "draft-06/contains": {
      const { minContains: least = 1, maxContains: most = Number.MAX_SAFE_INTEGER } = compiled as Record<
        string,
        number
      >;
      return [{ kind: "contains", instance, least, most, matches: instance.children.length - schemas.length }];
    }
    case "not":
      return [forbidden(outline, instance, compiled as string)];
    case "anyOf":
    case "oneOf": {
      const matches = (compiled as string[]).length - schemas.length;
      if (matches > 1) return [{ kind: "ambiguous", instance, matches }];
      const branches = schemas.map((schema) => ({ url: schema.url, violations: explain(outline, schema) }));
      return closestBranch(outline, instance, branches);
    }
    default:
      return schemas.length > 0 ? inner() : [{ kind: "forbidden", instance }];
  }
}

/** What a schema's `const`, `enum` or `type` allows. The choices say more, so they stand for the type unless they passed. */
function expectationsOf(outline: Outline, url: string, isChoiceMissed: boolean): Expectation[] {
  const choices = outline.choices(url);
  if (choices && isChoiceMissed) return [{ enum: choices.values }];
  const types = [outline.keyword<ExpectedType | ExpectedType[]>(url, "type") ?? []].flat();
  return types.map((type) => ({ type }));
}

function rangeOf(outline: Outline, url: string): Expectation {
  const bounds: Expectation = { type: "number" };
  for (const [side, exclusive] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    const [legacy, isExclusive] = outline.keyword<[number, boolean]>(url, `draft-04/${side}`) ?? [];
    bounds[side] = isExclusive ? undefined : (legacy ?? outline.keyword<number>(url, side));
    bounds[exclusive] = isExclusive ? legacy : outline.keyword<number>(url, exclusive);
  }
  return bounds;
}

function missing(instance: JsonNode, required: string[], schema: string, because?: string): Violation[] {
  return required
    .filter((name) => !has(instance, name))
    .map((name) => ({ kind: "missing", instance, names: [name], schema, because }));
}

/** `not: { required: […] }` is how a schema says that a member is not allowed, or not beside another. */
function forbidden(outline: Outline, instance: JsonNode, negated: string): Violation {
  const names = outline
    .perhaps(negated)
    .map((url) => outline.keyword<string[]>(url, "required") ?? [])
    .find(
      (required) => instance.type === "object" && required.length > 0 && required.every((name) => has(instance, name)),
    );
  const member = names && step(names.at(-1) as string, instance);
  return member
    ? { kind: "forbidden", instance: member, together: names.slice(0, -1) }
    : { kind: "forbidden", instance };
}

function has(object: JsonNode, name: string): boolean {
  return Object.hasOwn(jsonOf(object) as JsonObject, name);
}

function withoutRepeats(violations: Violation[]): Violation[] {
  const rank = (violation: Violation): number =>
    ABOUT_THE_VALUE.indexOf(violation.kind) - (violation.kind === "mismatch" && violation.allowed[0]?.enum ? 0.5 : 0);
  const kept = new Map<JsonNode, Map<string, Violation>>();
  for (const violation of violations) {
    const { instance, kind } = violation;
    const key = ABOUT_THE_VALUE.includes(kind) ? "value" : kind === "missing" ? `missing ${violation.names}` : kind;
    const told = kept.get(instance) ?? new Map<string, Violation>();
    const rival = told.get(key);
    if (!rival || rank(violation) < rank(rival)) kept.set(instance, told.set(key, violation));
  }
  return [...kept.values()].flatMap((told) => {
    const value = told.get("value");
    // What is wrong inside a value of the wrong type is beside the point.
    return value?.kind === "mismatch" && !told.has("unknown") ? [value] : [...told.values()];
  });
}

// A value that matches no branch of `anyOf` or `oneOf` was meant for one of them. Only that one's mistakes are told.

export interface Branch {
  url: string;
  violations: Violation[];
}

type Mismatch = Extract<Violation, { kind: "mismatch" }>;

function closestBranch(outline: Outline, instance: JsonNode, branches: Branch[]): Violation[] {
  const isRefusal = (violation: Violation): boolean =>
    violation.instance === instance && (violation.kind === "mismatch" || violation.kind === "forbidden");
  const ofItsType = branches.filter(({ violations }) => !violations.some(isRefusal));
  if (ofItsType.length === 0) return [pooled(branches, instance) ?? { kind: "forbidden", instance }];

  // A member that is none of the branches' constants leaves no way to choose, and is the one mistake.
  const [first, ...others] = ofItsType as [Branch, ...Branch[]];
  const missesChoice = ({ violations }: Branch, member: JsonNode): boolean =>
    memberChoiceMisses(violations, instance).some((miss) => miss.instance === member);
  const discriminator = memberChoiceMisses(first.violations, instance).find((miss) =>
    others.every((other) => missesChoice(other, miss.instance)),
  );
  if (discriminator && others.length > 0) return [pooled(ofItsType, discriminator.instance) as Violation];

  const ranked = ofItsType.map((branch) => ({ branch, distance: distanceTo(outline, instance, branch) }));
  const best = ranked.reduce((nearest, next) => (compare(next.distance, nearest.distance) < 0 ? next : nearest));
  const tied = ranked.filter(({ distance }) => compare(distance, best.distance) === 0).map(({ branch }) => branch);
  return alternatives(tied) ?? best.branch.violations;
}

/** The earlier numbers weigh more. */
function distanceTo(outline: Outline, instance: JsonNode, { url, violations }: Branch): number[] {
  const value = jsonOf(instance);
  const present = isJsonObject(value)
    ? outline.members(outline.perhaps(url)).filter(([name]) => Object.hasOwn(value, name))
    : [];
  const misses = memberChoiceMisses(violations, instance);
  const wrong = new Set(
    violations.map((violation) => objectOf(violation.instance) === instance && nameOf(violation.instance)),
  );
  const isChoice = (member: string): boolean => outline.always(member).some((inner) => outline.choices(inner));
  const namesOf = (members: [string, string][]): number => new Set(members.map(([name]) => name)).size;
  return [
    misses.filter(({ allowed }) => allowed.length === 1 && allowed[0]?.enum?.length === 1).length,
    -namesOf(present.filter(([name, member]) => !wrong.has(name) && isChoice(member))),
    -namesOf(present),
    // A branch that fails only deep inside has matched all the way there.
    -Math.min(...violations.map((violation) => depthOf(violation))),
    violations.length,
  ];
}

function depthOf({ instance, kind }: Violation): number {
  let depth = kind === "unknown" ? -1 : 0;
  for (let node: JsonNode | undefined = instance; node; node = node.parent) if (node.type !== "property") depth++;
  return depth;
}

function compare(a: number[], b: number[]): number {
  return a.map((part, index) => part - (b[index] as number)).find((difference) => difference !== 0) ?? 0;
}

function memberChoiceMisses(violations: Violation[], object: JsonNode): Mismatch[] {
  return violations.filter(
    (violation): violation is Mismatch =>
      violation.kind === "mismatch" &&
      objectOf(violation.instance) === object &&
      violation.allowed.every((one) => one.enum),
  );
}

/** One violation that allows whatever any of the branches would allow for the value. */
function pooled(branches: Branch[], instance: JsonNode): Violation | undefined {
  const allowed = branches.flatMap(({ violations }) =>
    violations.flatMap((violation): Expectation[] =>
      violation.kind === "mismatch" && violation.instance === instance ? violation.allowed : [],
    ),
  );
  return allowed.length > 0 ? { kind: "mismatch", instance, allowed } : undefined;
}

/** Where equally close branches each want one thing at one place, the message offers them all. */
function alternatives(branches: Branch[]): Violation[] | undefined {
  const all = branches.flatMap(({ violations }) => violations);
  const [first] = all;
  const areAlike = all.every(({ kind, instance }) => kind === first?.kind && instance === first.instance);
  if (!first || !areAlike || all.length !== branches.length) return undefined;
  if (first.kind === "mismatch") return [pooled(branches, first.instance) as Violation];
  if (first.kind !== "missing") return undefined;
  return [{ ...first, names: [...new Set(all.flatMap((violation) => (violation as typeof first).names))] }];
}
