// From a value that fails to the mistakes that a person would name: one for each, with no follow-on errors.
// It goes only where the evaluator has said no, and to each place once for each schema.

import { type Exact, type ExactObject, isNumber, isObject } from "../../../core/exact-value.ts";
import { codePointsIn } from "../../../core/text/characters.ts";
import { MAX_ISSUES } from "../../../core/text/limits.ts";
import { boundChecks, choiceCheck, typeCheck } from "../checking/checks.ts";
import type { Evaluator } from "../checking/evaluator.ts";
import type { Measured, Subschema } from "../subschema.ts";
import { closestBranch } from "./branches.ts";
import type { Instance, Violation } from "./violation.ts";

/** Of several mistakes in one value, only the first of these kinds is told. */
const ABOUT_THE_VALUE: Violation["kind"][] = [
  "forbidden",
  "nesting",
  "mismatch",
  "range",
  "format",
  "pattern",
  "length",
  "multiple",
];

export class Explainer {
  readonly #evaluator: Evaluator;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** Empty if the value passes. */
  explain(schema: Subschema, instance: Instance): Violation[] {
    let violations = instance.explained.get(schema);
    if (violations) return violations;
    violations = this.#evaluator.passes(schema, instance.value) ? [] : this.#explainFailure(schema, instance);
    instance.explained.set(schema, violations);
    return violations;
  }

  #explainFailure(schema: Subschema, instance: Instance): Violation[] {
    if (schema.isFalse) return [{ kind: "forbidden", instance }];
    const { value } = instance;
    const mismatch = this.#mismatch(schema, instance);
    const own = mismatch
      ? [mismatch]
      : isObject(value)
        ? this.#inObject(schema, instance, value)
        : Array.isArray(value)
          ? this.#inArray(schema, instance, value)
          : this.#inScalar(schema, instance);
    const violations = withoutRepeats(own.concat(this.#inPlace(schema, instance))).slice(0, MAX_ISSUES + 1);
    return this.#nesting(schema, instance, violations) ?? violations;
  }

  #mismatch({ types, choiceLists, choices, source }: Subschema, instance: Instance): Violation | undefined {
    const { numbers } = this.#evaluator;
    const isNullable = source.nullable === true && instance.value === null;
    // The choices say more, so they stand for the type unless they passed.
    const missed = choices && choiceLists.find((list) => !choiceCheck(list, numbers)(instance.value));
    if (missed) return { kind: "mismatch", instance, allowed: [{ enum: missed }], isNullable };
    if (!types || typeCheck(types, numbers)(instance.value)) return undefined;
    return { kind: "mismatch", instance, allowed: types.map((type) => ({ type })), isNullable };
  }

  #inScalar(schema: Subschema, instance: Instance): Violation[] {
    const { bounds, multipleOf: factor, format, pattern } = schema;
    const { numbers } = this.#evaluator;
    const { value } = instance;
    if (isNumber(value)) {
      if (!boundChecks(bounds, numbers).every((check) => check(value)))
        return [{ kind: "range", instance, allowed: [{ type: "number", ...bounds }] }];
      return factor !== undefined && !numbers.isMultiple(value, factor) ? [{ kind: "multiple", instance, factor }] : [];
    }
    if (typeof value !== "string") return [];
    if (format && !format.test(value)) return [{ kind: "format", instance, format: format.name }];
    if (pattern && !pattern.test(value)) return [{ kind: "pattern", instance, pattern }];
    return wrongSize(schema, "Length", instance, codePointsIn(value));
  }

  #inObject(schema: Subschema, instance: Instance, object: ExactObject): Violation[] {
    const { required, dependentRequired, propertyNames, additionalProperties, unevaluatedProperties } = schema;
    const names = Object.keys(object);
    // The evaluator may have stopped before it saw all the members.
    if (this.#evaluator.sightings.objects.size < MAX_ISSUES) this.#evaluator.sightings.objects.add(object);
    const violations = wrongSize(schema, "Properties", instance, names.length);
    for (const [because, wanted] of [[undefined, required] as const, ...dependentRequired]) {
      if (because !== undefined && !instance.has(because)) continue;
      for (const name of wanted)
        if (!instance.has(name)) violations.push({ kind: "missing", instance, names: [name], schema, because });
    }
    const unevaluated = new Set(unevaluatedProperties && this.#evaluator.unevaluatedNames(schema, object));
    for (const name of names) {
      if (violations.length > MAX_ISSUES) break;
      if (propertyNames && !this.#evaluator.passes(propertyNames, name))
        violations.push(...this.explain(propertyNames, instance.at(name, true)));
      for (const member of unevaluatedProperties && unevaluated.has(name) ? [unevaluatedProperties] : schema.at(name)) {
        const isUnknown = member.isFalse && (member === additionalProperties || member === unevaluatedProperties);
        if (isUnknown) violations.push({ kind: "unknown", instance: instance.at(name), schema });
        else violations.push(...this.#explainInner(member, instance, name));
      }
    }
    return violations;
  }

  #inArray(schema: Subschema, instance: Instance, items: Exact[]): Violation[] {
    const { prefixItems, unevaluatedItems, contains, uniqueItems } = schema;
    const evaluator = this.#evaluator;
    const violations = wrongSize(schema, "Items", instance, items.length);
    const unevaluated = new Set(unevaluatedItems && evaluator.unevaluatedIndexes(schema, items));
    for (let index = 0; index < items.length && violations.length <= MAX_ISSUES; index++) {
      const item = unevaluated.has(index) ? unevaluatedItems : (prefixItems[index] ?? schema.items);
      if (item?.isFalse && index >= prefixItems.length) {
        violations.push({ kind: "surplus", instance: instance.at(index), limit: index });
        break;
      }
      if (item) violations.push(...this.#explainInner(item, instance, index));
    }
    if (contains) {
      const { least, most } = contains;
      const matches = items.filter((item) => evaluator.passes(contains.schema, item)).length;
      if (matches < least || matches > most) violations.push({ kind: "contains", instance, least, most, matches });
    }
    for (const [repeat, first] of uniqueItems ? evaluator.numbers.repeatsIn(items) : []) {
      if (violations.push({ kind: "repeat", instance: instance.at(repeat), first: instance.at(first) }) > MAX_ISSUES)
        break;
    }
    return violations;
  }

  /** No instance is made for what passes. */
  #explainInner(schema: Subschema, outer: Instance, step: string | number): Violation[] {
    const passes = this.#evaluator.passes(schema, (outer.value as ExactObject)[step] as Exact);
    return passes ? [] : this.explain(schema, outer.at(step));
  }

  #inPlace(schema: Subschema, instance: Instance): Violation[] {
    const { conjuncts, dependentSchemas, condition, not, anyOf, oneOf } = schema;
    const passes = (other: Subschema): boolean => this.#evaluator.passes(other, instance.value);
    const dependent = dependentSchemas.flatMap(([name, other]) =>
      isObject(instance.value) && instance.has(name) ? other : [],
    );
    const conditional = condition && (passes(condition.test) ? condition.ifTrue : condition.ifFalse);
    const violations = [...conjuncts, ...dependent, conditional ?? []]
      .flat()
      .flatMap((other) => this.explain(other, instance));
    if (not && passes(not)) violations.push(forbidden(instance, not));
    for (const union of [anyOf, oneOf]) {
      if (union.length === 0 || (union === anyOf && union.some(passes))) continue;
      const matched = union.filter(passes);
      if (matched.length > 1) violations.push(ambiguous(instance, matched));
      if (matched.length > 0) continue;
      const branches = union.map((branch) => ({ schema: branch, violations: this.explain(branch, instance) }));
      violations.push(...closestBranch(instance, branches));
    }
    return violations;
  }

  /** A level of brackets too few or too many makes every item wrong, and is one mistake. */
  #nesting(schema: Subschema, instance: Instance, violations: Violation[]): Violation[] | undefined {
    const { value } = instance;
    if (!Array.isArray(value) || !schema.items) return undefined;
    const isAtItems = (violation: Violation): boolean => violation.instance.depth > instance.depth;
    const [first] = value;
    if (value.length === 1 && Array.isArray(first) && first.length > 1 && this.#evaluator.passes(schema, first))
      return [{ kind: "nesting", instance, wantsMore: false }];
    const wantsMore = violations.filter(isAtItems).length > 1 && this.#evaluator.passes(schema, [value]);
    return wantsMore ? [{ kind: "nesting", instance, wantsMore }] : undefined;
  }
}

function wrongSize({ sizes }: Subschema, measured: Measured, instance: Instance, length: number): Violation[] {
  const { least = 0, most = length } = sizes[measured] ?? {};
  return length < least || length > most
    ? [{ kind: "length", instance, length, limit: length < least ? least : most }]
    : [];
}

/** `not: { required: […] }` is how a schema says that a member is not allowed, or not beside another. */
function forbidden(instance: Instance, negated: Subschema): Violation {
  const names = negated.perhaps
    .map(({ required }) => required)
    .find(
      (required) => isObject(instance.value) && required.length > 0 && required.every((name) => instance.has(name)),
    );
  const last = names?.at(-1);
  if (!names || last === undefined) return { kind: "forbidden", instance };
  return { kind: "forbidden", instance: instance.at(last), together: names.slice(0, -1) };
}

function ambiguous(instance: Instance, matched: Subschema[]): Violation {
  const required = matched.map(({ always }) => always.flatMap((schema) => schema.required));
  const names = required.flatMap(
    (own) => own.find((name) => required.every((other) => other === own || !other.includes(name))) ?? [],
  );
  const areExclusive = isObject(instance.value) && names.length === matched.length;
  return { kind: "ambiguous", instance, matches: matched.length, names: areExclusive ? names : [] };
}

function withoutRepeats(violations: Violation[]): Violation[] {
  if (violations.length < 2) return violations;
  const rank = (violation: Violation): number =>
    ABOUT_THE_VALUE.indexOf(violation.kind) -
    (violation.kind === "mismatch" && violation.allowed.some((one) => one.enum) ? 0.5 : 0);
  const kept = new Map<Instance, Map<string, Violation>>();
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
