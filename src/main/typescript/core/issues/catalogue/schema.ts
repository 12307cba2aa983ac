// What only a JSON Schema can ask of a document. What configuration mode asks too is in `expectations.ts`.
import { type Edit, replace } from "../../text/edit.ts";
import type { Path, Span } from "../../text/position.ts";
import { defineIssues, guess, related } from "../finding.ts";
import { code, counted, excerpt, listed, quoted } from "../quoting.ts";
import { type Found, spellFound, subject } from "./expectations.ts";

export interface MissingMember {
  name: string;
  addition: Edit;
  /** A name in the object that may be a slip for it. */
  slip: (Span & { value: string }) | undefined;
}

const FORMATS: Record<string, string> = {
  "date-time": "a date and time such as 2025-01-31T09:30:00Z",
  date: "a date such as 2025-01-31",
  time: "a time such as 09:30:00Z",
  duration: "a duration such as P1DT12H",
  email: "an email address",
  hostname: "a host name",
  ipv4: "an IPv4 address",
  ipv6: "an IPv6 address",
  uri: "a URI with its scheme",
  "uri-reference": "a URI or a relative reference",
  uuid: "a UUID",
  regex: "a regular expression",
};
const MOST_NAMES = 6;

export const schemaIssues = defineIssues("semantic", "error", {
  "missing-member": (path: Path, at: Span, options: MissingMember[], because: string | undefined) => {
    const shown = options.slice(0, MOST_NAMES);
    const names = listed(
      shown.map(({ name }) => quoted(name)),
      "or",
    );
    const reason = because === undefined ? "" : `, because it has ${quoted(because)}`;
    const renamings = shown.flatMap(({ name, slip }) =>
      slip ? [guess(`Rename ${quoted(slip.value)} to ${quoted(name)}`, replace(slip, JSON.stringify(name)))] : [],
    );
    return {
      at,
      message: `${subject(path)} needs the member ${names}${reason}`,
      fixes: [...renamings, ...shown.map(({ name, addition }) => guess(`Add ${quoted(name)}`, addition))],
    };
  },
  "pattern-mismatch": (path: Path, found: Found, pattern: string) => ({
    at: found,
    message: `${subject(path, found)} must match \`${excerpt(pattern, 100)}\`, but it is ${spellFound(found)}`,
  }),
  "wrong-format": (path: Path, found: Found, format: string) => ({
    at: found,
    message: `${subject(path, found)} must be ${Object.hasOwn(FORMATS, format) ? FORMATS[format] : `in the format ${code(format)}`}, but it is ${spellFound(found)}`,
  }),
  "not-a-multiple": (path: Path, found: Found, factor: number) => ({
    at: found,
    message: `${subject(path)} must be a multiple of ${factor}, but it is ${spellFound(found)}`,
  }),
  "surplus-item": (array: Path, at: Span, limit: number, length: number) => ({
    at,
    message: `${subject(array)} must end after ${counted(limit, "item")}, but it has ${counted(length, "item")}`,
  }),
  "duplicate-item": (path: Path, at: Span, first: Span, removal: Edit) => ({
    at,
    message: `${subject(path)} repeats an earlier item, but all must differ`,
    related: [related("First here", first)],
    fixes: [guess("Drop the repeat", removal)],
  }),
  "wrong-contents": (path: Path, at: Span, least: number, most: number, matches: number) => {
    const wanted = matches < least ? `at least ${counted(least, "item")}` : `at most ${counted(most, "item")}`;
    return { at, message: `${subject(path)} must have ${wanted} of the kind in \`contains\`, but it has ${matches}` };
  },
  /** `found` is given where the value is at fault, and not the member as such. */
  "not-allowed": (path: Path, member: Span, found: Found | undefined, beside: string[]) => {
    const isScalar = found && found.type !== "object" && found.type !== "array";
    const where = beside.length > 0 ? `together with ${listed(beside.map(quoted), "and")}` : "here";
    return isScalar
      ? { at: found, message: `${subject(path, found)} must not be ${spellFound(found)}` }
      : { at: member, message: `${subject(path)} is not allowed ${where}` };
  },
  "ambiguous-match": (path: Path, at: Span, matches: number) => ({
    at,
    message: `${subject(path)} must match exactly one of the schema's alternatives, but it matches ${matches}`,
  }),
  "not-checked": (at: Span, loop: string | undefined) => ({
    at,
    message: `Not checked against the schema: ${loop ? `it has a \`$ref\` loop at ${code(loop.slice(loop.indexOf("#")))}` : "the nesting is too deep"}`,
  }),
});

export const schemaWarnings = defineIssues("semantic", "warning", {
  "inexact-comparison": (at: Span) => ({
    at,
    message: "This number and the schema's have too many digits to be compared exactly; check it by eye",
  }),
});
