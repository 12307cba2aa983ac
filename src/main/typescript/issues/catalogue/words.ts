import { type Edit, insert, remove, replace } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import { describeCharacter } from "../character-names.ts";
import { defineIssues, guess, safe } from "../finding.ts";
import type { Fix } from "../issue.ts";
import { code, sentence } from "../quoting.ts";

/** What is first wrong with a number that is not spelt as JSON spells it. */
export type NumberFault =
  | "sign"
  | "plus"
  | "digits"
  | "base"
  | "underscore"
  | "suffix"
  | "grouping"
  | "decimal comma"
  | "bare point"
  | "exponent"
  | "leading zero";

const NUMBER_FAULTS: Record<NumberFault, (raw: string) => string> = {
  sign: (raw) =>
    raw.startsWith("-") ? "has a space after its sign" : `starts with ${describeCharacter(raw.charAt(0))}`,
  plus: () => "starts with a plus sign",
  digits: () => "is not written in plain digits",
  base: () => "is not decimal",
  underscore: () => "has underscores",
  suffix: () => "has a type suffix",
  grouping: () => "has separators between its digits",
  "decimal comma": () => "has a decimal comma",
  "bare point": () => "needs a digit on each side of its decimal point",
  exponent: () => "has no digits in its exponent",
  "leading zero": () => "has a leading zero",
};

function asString(at: Span, raw: string, title = "Make it a string"): Fix {
  return guess(title, replace(at, JSON.stringify(raw)));
}

function write(at: Span, json: string, isCertain: boolean): Fix {
  return (isCertain ? safe : guess)(`Write ${code(json)}`, replace(at, json));
}

export const wordIssues = defineIssues("lexical", "error", {
  "foreign-literal": (at: Span, raw: string, language: string, json: string) => ({
    at,
    message: `${code(raw)} is ${language}; JSON writes ${code(json)}`,
    // `undefined` is not `null`: JavaScript would leave the member out.
    fixes: [write(at, json, raw !== "undefined")],
  }),
  "misspelt-literal": (at: Span, raw: string, json: string) => {
    const differsInCase = raw.toLowerCase() === json;
    return {
      at,
      message: differsInCase
        ? `JSON writes ${code(raw)} in lower case`
        : `${code(raw)} looks like a misspelt ${code(json)}`,
      fixes: [write(at, json, differsInCase), asString(at, raw)],
    };
  },
  "look-alike-letter": (at: Span, letter: string, json: string) => ({
    at,
    message: `${describeCharacter(letter)} only looks like a letter of ${code(json)}`,
    fixes: [write(at, json, true)],
  }),
  "non-finite-number": (at: Span, raw: string) => ({
    at,
    message: `${code(raw)} is not a number that JSON can hold`,
    fixes: [guess(`Drop ${code(raw)} for null`, replace(at, "null")), asString(at, raw)],
  }),
  "leading-zero": (at: Span, raw: string, json: string) => {
    const fixes = [guess("Drop the leading zero", replace(at, json)), asString(at, raw, "Keep it as a string")];
    // Five digits or more make a postcode or a phone number, whose zeros matter.
    return { at, message: "Number has a leading zero", fixes: /^\d{5,}$/.test(raw) ? fixes.reverse() : fixes };
  },
  "number-spelling": (at: Span, raw: string, fault: NumberFault, json: string) => {
    // A plus and many digits make a phone number.
    const isPhone = /^\+\d{9,}$/.test(raw);
    const isCertain = !isPhone && fault !== "grouping" && fault !== "decimal comma" && fault !== "exponent";
    const fixes = [write(at, json, isCertain), asString(at, raw)];
    if (/^-?\d{1,3},\d{3}$/.test(raw)) fixes.splice(1, 0, write(at, raw.replace(",", "."), false));
    return {
      at,
      message: `Number ${NUMBER_FAULTS[fault](raw)}; JSON writes ${code(json)}`,
      fixes: isPhone ? fixes.reverse() : fixes,
    };
  },
  /** `literal` is one that the word may have meant instead. */
  "unquoted-string": (at: Span, raw: string, text: string, literal: string | undefined) => ({
    at,
    message: `${code(raw)} is not a JSON value; text needs double quotes`,
    fixes: [asString(at, text, "Add quotes"), ...(literal ? [write(at, literal, false)] : [])],
  }),
  /** `json` is the plain value that the call stands for, where it has one. */
  "foreign-expression": (at: Span, raw: string, callee: string, origin: string, json: string | undefined) => ({
    at,
    message: `${code(`${callee}(…)`)} is ${origin}, not JSON`,
    fixes: [...(json ? [guess(`Keep the value, drop ${code(callee)}`, replace(at, json))] : []), asString(at, raw)],
  }),
  placeholder: (at: Span, raw: string) => ({
    at,
    message: `${code(raw)} stands for a value that was left out`,
    fixes: [guess(`Drop ${code(raw)} for null`, replace(at, "null")), asString(at, raw)],
  }),
  comment: (at: Span, removal: Span) => ({
    at,
    message: "JSON does not allow comments",
    fixes: [guess("Drop comment", remove(removal))],
  }),
  "unclosed-comment": (at: Span, end: number) => ({
    at,
    message: "Comment is never closed",
    fixes: [guess("Close the comment", insert(end, " */"))],
  }),
  "invisible-character": (at: Span, character: string, replacement: string) => ({
    at,
    message: `${sentence(describeCharacter(character))} is not JSON whitespace`,
    fixes: [safe(/^ +$/.test(replacement) ? "Replace with a space" : "Remove it", replace(at, replacement))],
  }),
  "type-label": (at: Span, raw: string, removal: Span) => ({
    at,
    message: `${code(raw)} names a type, as a console or a debugger prints it`,
    fixes: [guess(`Drop ${code(raw)}`, remove(removal))],
  }),
  /** `takingIn` moves the quote of a string beside the text, which may have been meant as part of it. */
  "stray-text": (at: Span, raw: string, removal: Span, takingIn: Edit[] | undefined) => {
    const fixes = [guess(`Drop ${code(raw)}`, remove(removal))];
    if (takingIn) fixes.push(guess("Move it inside the quotes", takingIn));
    // One letter is as likely a slip of the finger, but a word that touches the quote is data.
    const touches = takingIn?.some(({ start, end }) => end > start && (end === at.start || start === at.end));
    return {
      at,
      message: `Stray ${describeCharacter(raw)} does not belong here`,
      fixes: raw.length > 1 && touches ? fixes.reverse() : fixes,
    };
  },
});
