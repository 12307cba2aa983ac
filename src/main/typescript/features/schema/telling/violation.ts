import type { Exact, ExactNumber, ExactObject } from "../../../core/exact-value.ts";
import type { Expectation } from "../../../core/issues/catalogue/expectations.ts";
import type { Subschema } from "../subschema.ts";

/** A value at its place in the document. There is one for each place, and only where there may be something to say. */
export class Instance {
  readonly value: Exact;
  readonly parent: Instance | undefined;
  readonly step: string | number | undefined;
  /** It is a member's name, which `propertyNames` can constrain. */
  readonly isName: boolean;
  readonly depth: number;
  readonly explained = new Map<Subschema, Violation[]>();
  #inner: Map<string, Instance> | undefined;

  constructor(value: Exact, parent?: Instance, step?: string | number, isName = false) {
    this.value = value;
    this.parent = parent;
    this.step = step;
    this.isName = isName;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  at(step: string | number, isName = false): Instance {
    this.#inner ??= new Map();
    const key = `${isName} ${step}`;
    const found =
      this.#inner.get(key) ??
      new Instance(isName ? step : ((this.value as ExactObject)[step] as Exact), this, step, isName);
    this.#inner.set(key, found);
    return found;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.value as ExactObject, name);
  }
}

/** One mistake in the document, or one remark on it, before it is worded and placed. */
export type Violation = { instance: Instance } & (
  | { kind: "mismatch"; allowed: Expectation[]; isNullable?: boolean }
  | { kind: "range"; allowed: Expectation[] }
  | { kind: "length"; length: number; limit: number }
  | { kind: "pattern"; pattern: RegExp }
  | { kind: "format"; format: string }
  | { kind: "multiple"; factor: ExactNumber }
  /** `instance` is the object. Any one of the names would do. */
  | { kind: "missing"; names: string[]; schema: Subschema; because?: string | undefined }
  /** `instance` is the member's value, and `schema` is the object's. */
  | { kind: "unknown"; schema: Subschema }
  | { kind: "surplus"; limit: number }
  | { kind: "forbidden"; together?: string[] }
  | { kind: "repeat"; first: Instance }
  | { kind: "contains"; least: number; most: number; matches: number }
  /** `names` are the members that belong to one alternative each, if there are such. */
  | { kind: "ambiguous"; matches: number; names: string[] }
  /** It would pass with one level of brackets more, or fewer. */
  | { kind: "nesting"; wantsMore: boolean }
  | { kind: "slip"; meant: string }
  | { kind: "deprecated"; reason: string }
);
