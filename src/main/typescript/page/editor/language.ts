import { languages } from "monaco-editor/editor";

export const LANGUAGE = "jsonproof";

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;

/** Lexical colours only. Member names get theirs from the AST, and no issue comes from here. */
const TOKENS: languages.IMonarchLanguage = {
  defaultToken: "",
  // With the line end in sight, a string that is left open cannot spill into the next line.
  includeLF: true,
  tokenizer: {
    root: [
      [/\s+/, ""],
      [/[{}[\],:]/, "delimiter"],
      [/"(?=(?:[^"\\]|\\.)*"\s*:)/, "name.string", "@name"],
      [/"/, "string", "@string"],
      [/'(?:[^'\\\n]|\\.)*'/, ""],
      [/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/, "number"],
      [/(?:true|false)\b/, "boolean"],
      [/null\b/, "null"],
      [/\/\/.*/, "comment"],
      [/\/\*/, "comment", "@comment"],
      [/[\w.$+-]+/, ""],
    ],
    name: stringRules("name.string"),
    string: stringRules("string"),
    comment: [
      [/\*\//, "comment", "@pop"],
      [/[^*]+|\*/, "comment"],
    ],
  },
};

export function registerLanguage(): void {
  languages.register({ id: LANGUAGE });
  languages.setMonarchTokensProvider(LANGUAGE, TOKENS);
  languages.setLanguageConfiguration(LANGUAGE, {
    brackets: [
      ["{", "}"],
      ["[", "]"],
    ],
    autoClosingPairs: [
      { open: "{", close: "}", notIn: ["string"] },
      { open: "[", close: "]", notIn: ["string"] },
      { open: '"', close: '"', notIn: ["string", "comment"] },
    ],
  });
}

/** Monaco ignores brackets inside any token whose name holds the word "string". */
function stringRules(token: string): languages.IMonarchLanguageRule[] {
  return [
    [/[^"\\\n]+/, token],
    [ESCAPE, "string.escape"],
    [/\\(?:u[\da-fA-F]{0,3}|.)?/, "invalid.string"],
    [/["\n]/, token, "@pop"],
  ];
}
