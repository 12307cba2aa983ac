// A value that matches no branch of `anyOf` or `oneOf` was meant for one of them. Only that one's mistakes are told.
import type { JsonNode } from "@hyperjump/json-schema/instance/experimental";
import type { Expectation } from "../../core/issues/catalogue/expectations.ts";
import { isJsonObject } from "../../core/plain-value.ts";
import { jsonOf } from "./hyperjump/evaluation.ts";
import type { Outline } from "./hyperjump/outline.ts";
import { nameOf, objectOf, type Violation } from "./violation.ts";

export interface Branch {
  url: string;
  violations: Violation[];
}

type Mismatch = Extract<Violation, { kind: "mismatch" }>;

export function closestBranch(outline: Outline, instance: JsonNode, branches: Branch[]): Violation[] {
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
