import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../support/command.ts";

const latin = (text) => Buffer.from(text, "latin1");
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

test.each([
  ["UTF-8 with a mark and CRLF", Buffer.from('\ufeff["é"]\r\n'), [], Buffer.from('\ufeff[\r\n  "é"\r\n]\r\n')],
  ["UTF-16 without a mark", utf16be('["😀"]'), [], utf16be('[\n  "😀"\n]')],
  ["Windows-1252", latin('["\x80\xe9"]\n'), ["--encoding", "cp1252"], latin('[\n  "\x80\xe9"\n]\n')],
  ["Shift_JIS", latin('["\x93\xfa\x83\x5c"]'), ["--encoding", "sjis"], latin('[\n  "\x93\xfa\x83\x5c"\n]')],
])("--write keeps %s, the mode and the link", (_, before, options, after) => {
  const { run, path, folder } = folderWith({ "real.json": before });
  chmodSync(path("real.json"), 0o640);
  symlinkSync("real.json", path("link.json"));
  expect(run(["format", "--write", "link.json", ...options]).status).toBe(0);
  expect(readFileSync(path("real.json"))).toEqual(after);
  expect([statSync(path("real.json")).mode & 0o777, lstatSync(path("link.json")).isSymbolicLink()]).toEqual([
    0o640,
    true,
  ]);
  expect(readdirSync(folder).sort()).toEqual(["link.json", "real.json"]);
});

test.each([
  ["format --write", latin('["caf\xe9"]'), 1, "could not be decoded for certain"],
  ["format --write", latin("[1,]"), 1, "Trailing comma"],
  ["fix --write", latin("[1 2, NaN]"), 1, "add --guess"],
  ["fix --write --encoding latin1", latin("['\\u{1F600}']"), 2, "cannot be written exactly"],
])("`%s` leaves a file alone that it cannot do right", (call, bytes, status, reason) => {
  const { run, path } = folderWith({ "a.json": bytes });
  expect(run(`${call} a.json`)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(reason) });
  expect(readFileSync(path("a.json"))).toEqual(bytes);
});

test("format --check names the files that would change, and changes none", () => {
  const { run, path } = folderWith({ "a.json": "[1]", "b.json": "[\n\t1\n]\n" });
  expect(run("format --check --indent tab .")).toMatchObject({ status: 1, stdout: "a.json: not formatted\n" });
  expect(readFileSync(path("a.json"), "utf8")).toBe("[1]");
});

test("fix applies only what is certain, and lists what it did and what remains", () => {
  const { status, stdout, stderr } = folderWith().run("fix", "[1 2, NaN]");
  expect([status, stdout]).toEqual([1, "[1, 2, NaN]"]);
  expect(stderr).toMatch(/<stdin>:1:4: fixed: Missing comma.*\n<stdin>:1:8: error: `NaN`/);
});

test("fix --write --guess mends the file with its own line ends", () => {
  const { run, path } = folderWith({ "a.jsonl": "[0, NaN] [2]\r\n[3]\r\n" });
  expect(run("fix --write --guess a.jsonl").status).toBe(0);
  expect(readFileSync(path("a.jsonl"), "utf8")).toBe("[0, null]\r\n [2]\r\n[3]\r\n");
});

test("fix shows every reading of a guess that it leaves, and names the rivals of one that it makes", () => {
  const { run } = folderWith();
  expect(run("fix", "[02134]").stderr).toMatch(/guess\): Keep it as a string\n.*guess\): Drop the leading zero\n/);
  expect(run("fix --guess", "[02134]")).toMatchObject({
    status: 0,
    stdout: '["02134"]',
    stderr: expect.stringContaining("(Keep it as a string); other readings: Drop the leading zero\n"),
  });
  expect(run("fix --guess", "{'a': NaN, 'b': True}").stderr).toMatch(/:1:7: fixed by a guess: `NaN`.*other readings/);
});

test("fix does not call the certain part of a conversion a guess", () => {
  expect(folderWith().run("fix", "{'a': NaN, 'b': True}").stderr).not.toContain("fixed by a guess");
});

test("fix prints the warnings that are new in its result, and no others", () => {
  const { run } = folderWith();
  const { status, stdout, stderr } = run("fix --guess", String.raw`{\"a\": 1, \"a\": 2}`);
  expect([status, stdout]).toEqual([0, '{"a": 1, "a": 2}']);
  expect(stderr).toMatch(/<stdin>:1:10: warning: .*\[duplicate-key\][\s\S]*1 new remark/);
  expect(run("fix", '{"b": 0 "a": 1, "a": 2}').stderr).not.toContain("duplicate-key");
});
