import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { convert } from "../../../../main/typescript/entries/library/convert.ts";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { folderWith } from "../../support/command.ts";

const SEEDED = { seed: 20, numRuns: 500 };
const toJson = (text, from, options) => convert(text, { from, to: "json", indent: 0, ...options });
const codesOf = ({ issues }) => issues.map(({ code }) => code).filter((code) => code !== "assumed-delimiter");
const tricky = fc.constantFrom(
  "no",
  "Y",
  "22:30:00",
  "010",
  "=",
  "<<",
  "~",
  "",
  " a",
  "a: b",
  "a #b",
  "a:",
  "1e3",
  "e3",
  "_1",
  "2001-01-01",
  "- a",
  "a\nb",
  "\u0085",
  "k".repeat(1100),
);
const string = fc.oneof(tricky, fc.string({ unit: "grapheme" }), fc.string());
const number = fc.constantFrom("0", "-1.50", "9007199254740993", "0.10000000000000000001", "1.5e+400");
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      number,
      string.map((one) => JSON.stringify(one)),
      fc.constantFrom("true", "null"),
    ),
    fc.array(tie("json"), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .uniqueArray(fc.tuple(fc.oneof(string, fc.nat(3).map(String)), tie("json")), {
        maxLength: 3,
        selector: ([name]) => name,
      })
      .map((members) => `{${members.map(([name, value]) => `${JSON.stringify(name)}:${value}`)}}`),
  ),
}));

test("through YAML and JSON Lines, every digit and the order of keys come back, and YAML 1.1 reads the same", () => {
  const law = fc.property(json, (text) => {
    const yaml = convert(text, { to: "yaml" }).text;
    expect(toJson(yaml, "yaml")).toEqual({ text: `${text}\n`, issues: [] });
    expect(parse(yaml, { version: "1.1" })).toEqual(JSON.parse(text));
    expect(toJson(convert(`[${text}]`, { to: "jsonl" }).text, "jsonl").text).toBe(`[${text}]\n`);
  });
  fc.assert(law, SEEDED);
});

test("through CSV, records of one shape come back", () => {
  const words = fc.string({ unit: fc.constantFrom(...'ab é,;\t"\r\n') }).map((text) => JSON.stringify(`x${text}`));
  const record = fc
    .tuple(words, number, fc.boolean(), words)
    .map(([a, b, c, d]) => `{"2":${b},"name":${a},"in":{"on":${c},"note":${d}}}`);
  const law = fc.property(fc.array(record, { minLength: 1 }), (records) => {
    expect(toJson(convert(`[${records}]`, { to: "csv" }).text, "csv").text).toBe(`[${records}]\n`);
  });
  fc.assert(law, SEEDED);
});

test.each([
  ["a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}", '{"a":{"b":1,"c":2},"d":{"b":1,"c":3}}', []],
  ["[no, 22:30:00, 0x1F, 0o17, +.50, ~]", '["no","22:30:00",31,15,0.50,null]', []],
  ["a\n---\nb\n---\n", '["a","b"]', ["assumed-list"]],
  [
    "a: .inf # c\n1: !Ref x\nz: 007\na: 2",
    '{"a":2,"1":"x","z":7}',
    ["lost-number", "lost-comment", "lost-key", "lost-tag", "lost-zeros", "lost-member"],
  ],
  ["a: 1\rb: 2\r", '{"a":1,"b":2}', []],
  ["a: 1\n---\n---\nb: 2\n--- !!null", '[{"a":1},null,{"b":2},null]', ["assumed-list"]],
  ["[!!float 1, !!int abc, !!map [1], !!str 2]", '[1,"abc",[1],"2"]', ["lost-tag", "lost-tag"]],
  ["a: &a [&a 1, *a]\nb: *a", '{"a":[1,1],"b":1}', []],
  ["a: [1", "", ["invalid-yaml"]],
  ["&a [*a]", "", ["invalid-yaml"]],
  [
    Array.from(
      { length: 30 },
      (_, level) => `a${level}: &a${level} [${level ? `*a${level - 1}, *a${level - 1}` : 1}]`,
    ).join("\n"),
    "",
    ["too-large"],
  ],
])("YAML case %#", (text, expected, codes) => {
  const result = toJson(text, "yaml");
  expect([result.text.trim(), codesOf(result)]).toEqual([expected, codes]);
});

test.each([
  ["\ufeffsep=;\r\na;b\r\n02134;+441\r\n", '[{"a":"02134","b":"+441"}]', []],
  [
    "Sales, May;\n\nname;price\nx;1,50\n;\ny;\n",
    '[{"name":"x","price":1.50},{"name":"y","price":null}]',
    ["assumed-title", "assumed-empty-rows", "assumed-decimal", "assumed-null"],
  ],
  ['a\tb.c\r"x\ny"\tTRUE\r', '[{"a":"x\\ny","b":{"c":true}}]', []],
  ["a,b\r\n1,x\n2,y\r\n", '[{"a":1,"b":"x"},{"a":2,"b":"y"}]', []],
  ["a\n1\nn/a", '[{"a":"1"},{"a":"n/a"}]', ["assumed-text"]],
  ["a;b\nx;1,234", '[{"a":"x","b":"1,234"}]', ["assumed-text"]],
  ["a,a,a.b\n1,2,3,4", '[{"a":1,"a 2":2,"a.b":3,"column 4":4}]', Array(3).fill("renamed-column")],
  [",value\na,x\nb,y\n", '[{"column 1":"a","value":"x"},{"column 1":"b","value":"y"}]', ["renamed-column"]],
  ["tags\nred\nblue;dark\nblack\n", '[{"tags":"red"},{"tags":"blue;dark"},{"tags":"black"}]', []],
  ["name\nSmith, John\nDoe, Jane\n", '[{"name":"Smith, John"},{"name":"Doe, Jane"}]', []],
  ["Report\nregion,2023\nN,1\n", '[{"region":"N","2023":1}]', ["assumed-title"]],
  ['a, b\n1, "x, y"\n', '[{"a":1,"b":"x, y"}]', []],
  ['a, b\n1,"x, y"\n', '[{"a":1," b":"x, y"}]', []],
  ["id\n1\n\n3\n\n", '[{"id":1},{"id":3}]', ["assumed-empty-rows"]],
  ["a\tb\n1.000\t1,5\n", '[{"a":"1.000","b":1.5}]', ["assumed-text", "assumed-decimal"]],
  ["Ann,30\nBob,40", '[{"Ann":"Bob","30":40}]', ["assumed-header"]],
  ['a,b\n1,"2', "", ["invalid-csv"]],
])("CSV %j", (text, expected, codes) => {
  const result = toJson(text, "csv");
  expect([result.text.trim(), codesOf(result)]).toEqual([expected, codes]);
});

test("a broken text has its error placed, and an ambiguous one can be settled", () => {
  expect(toJson('a,b\n1,"2', "csv").issues[0].position.start).toMatchObject({ line: 2, column: 2 });
  expect(toJson("a;b\nx;1,234", "csv", { decimal: "," }).text).toBe('[{"a":"x","b":1.234}]\n');
  expect(toJson("Ann,30", "csv", { header: 0 }).text).toBe('[{"column 1":"Ann","column 2":30}]\n');
  expect(toJson("a,\nx,y\nz,w", "csv", { header: 1 }).text).toBe(
    '[{"a":"x","column 2":"y"},{"a":"z","column 2":"w"}]\n',
  );
  expect(convert("[1,]", { to: "yaml" })).toMatchObject({ text: "", issues: [{ code: "trailing-comma" }] });
});

test("a sheet runs no formula, and says what it loses", () => {
  const result = convert('[{"=h": "@x", "n": -3, "t": "-3", "a.b": null, "a": {"b": [1, 2]}}]', { to: "csv" });
  expect(result.text).toBe(`\ufeff'=h,n,t,a.b,a.b 2\r\n'@x,-3,-3,,"[1,2]"\r\n`);
  expect(new Set(codesOf(result))).toEqual(
    new Set(["guarded-formula", "lost-type", "renamed-column", "assumed-dotted"]),
  );
});

test("the command takes the format from the name, and an encoding from its mark", () => {
  const { run } = folderWith({ "a.tsv": Buffer.from("\ufeffa\tb\r\né\t1\r\n", "utf16le"), "b.yml": "a: [" });
  expect(run("convert a.tsv --to jsonl")).toMatchObject({ status: 0, stdout: '{"a":"é","b":1}\n' });
  expect(run("convert . --to yaml")).toMatchObject({ status: 2, stderr: expect.stringContaining("folder") });
  expect(run("convert b.yml --to json")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("b.yml:1:"),
  });
});

test.each([
  ["sep=;\na;b\n1;2\n", "CSV"],
  ["Title\n\nname;age\nAnn;3\nBob;4\n", "CSV"],
  ['a,b\n"x\ny",2\n3,4\n', "CSV"],
  ["%YAML 1.2\n---\na: 1\n", "YAML"],
])("a paste of %j is known as %s", (text, name) => expect(validate(text).issues[0].message).toContain(name));

test("a sheet's rows are the same with any mix of line ends, and those in a quoted cell stay", () => {
  const lines = ["id,note", '1,"a\rb"', '2,5" nail', '3,"say ""c""\nd"', "4,e"];
  const ends = fc.array(fc.constantFrom("\r", "\n", "\r\n"), { minLength: lines.length, maxLength: lines.length });
  const law = fc.property(ends, (chosen) => {
    const result = toJson(lines.map((line, at) => line + chosen[at]).join(""), "csv");
    expect(JSON.parse(result.text).map(({ note }) => note)).toEqual(["a\rb", '5" nail', 'say "c"\nd', "e"]);
    expect(codesOf(result)).toEqual([]);
  });
  fc.assert(law, SEEDED);
});
