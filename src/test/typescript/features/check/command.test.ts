import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../support/command.ts";

const report = ({ stdout }) => JSON.parse(stdout);
const verdicts = (run) => report(run).map(({ file, valid }) => `${file.replaceAll("\\", "/")} ${valid}`);
const places = (run) =>
  report(run)[0].issues.map(({ code, position: { start } }) => [code, start.line, start.column, start.offset]);

test("folders and globs skip node_modules and .git, and each name chooses its dialect", () => {
  const { run } = folderWith({
    "a/TSCONFIG.json": "{/* c */}",
    "a/b.JSON5": "{a: 1}",
    "a/rows.ndjson": "1\n2\n",
    "a/[id].json": "{/* c */}",
    "a/notes.txt": "x",
    "a/node_modules/x.json": "x",
    ".git/x.json": "x",
  });
  const all = run("check . a/b.JSON5 --reporter json");
  expect(verdicts(all)).toEqual(["a/TSCONFIG.json true", "a/[id].json false", "a/b.JSON5 true", "a/rows.ndjson true"]);
  expect(all.status).toBe(1);
  expect(verdicts(run("check **/*.json --dialect jsonc --reporter json"))).toEqual([
    "a/TSCONFIG.json true",
    "a/[id].json true",
  ]);
  expect(run("check a/[id].json").stdout).toContain("add --dialect jsonc");
});

test("a path that cannot be used is named, and the others are still checked", () => {
  const { run, path } = folderWith({ "bad.json": "[1,]", "empty/notes.txt": "" });
  symlinkSync("nowhere", path("dangling.json"));
  const { status, stdout, stderr } = run("check missing.json *.yaml empty dangling.json bad.json");
  expect(stderr.match(/^jsonproof: \S+/gm)).toHaveLength(4);
  expect(stdout).toContain("bad.json:1:3: error");
  expect(status).toBe(2);
});

test("the excerpt lines up under tabs, wide characters and a long line, and control characters are escaped", () => {
  const { run } = folderWith();
  const { stdout } = run(
    "check",
    `[\n\t"東京e\u0301😀" 1,\n${"0,".repeat(5000)} \u001b "\u009b",${"0,".repeat(5000)}0]`,
  );
  const lines = stdout.split("\n");
  expect(lines.slice(1, 3)).toEqual(['  2 |     "東京e\u0301😀" 1,', `    | ${" ".repeat(14)}^`]);
  expect(lines[6]).toMatch(/^ {2}3 \| ….{30,90}\\u001b "\\u009b".*…$/);
  expect(lines[7].indexOf("^^^^^^")).toBe(lines[6].indexOf("\\u001b"));
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("annotations are escaped as GitHub specifies", () => {
  const { run } = folderWith({ "a,b%.json": '{"5%\\n::x" 1}' });
  expect(run("check . --reporter github").stdout.split("\n")[0]).toBe(
    '::error file=a%2Cb%25.json,line=1,endLine=1,col=2,endColumn=10,title=missing-colon::Missing colon after "5%25\\n::x"%0AFix: Add colon',
  );
});

test("warnings pass unless --max-warnings says otherwise", () => {
  const { run } = folderWith({ "a.json": '{"a": 1, "a": 2}' });
  expect(
    ["check a.json", "check a.json --max-warnings 1", "check a.json --max-warnings 0"].map((call) => run(call).status),
  ).toEqual([0, 0, 1]);
});

test("a schema's relative references are read from disk, and its web addresses are not fetched", () => {
  const { run } = folderWith({
    "s/main.json": '{"$id": "https://schemas.test/v1/main.json", "items": {"$ref": "parts/my%20port.json"}}',
    "s/parts/my port.json": '{"$ref": "../range.json"}',
    "s/range.json": '{"maximum": 9}',
    "s/remote.json": '{"$ref": "https://schemas.test/other.json"}',
    "s/uses-broken.json": '{"$ref": "broken.json"}',
    "s/broken.json": '{"type": "string",}',
  });
  expect(places(run("check --schema s/main.json --reporter json", "[1, 10]"))).toEqual([["out-of-range", 1, 4, 4]]);
  expect(run("check --schema s/remote.json", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("never uses the network"),
  });
  expect(run("check --schema s/uses-broken.json", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("broken.json:1:18"),
  });
});

test.each([
  ["utf8", "\r\n"],
  ["utf16le", "\n"],
])("JSON Lines in %s is streamed, with places right in every batch", (encoding, lineEnd) => {
  const rows = `{"é": "${"x".repeat(90)}"}${lineEnd}`.repeat(100_000);
  const { run } = folderWith({ "big.jsonl": Buffer.from(`${rows}[1 2]${lineEnd}${rows}[3,]`, encoding) });
  expect(places(run("check big.jsonl --reporter json")).slice(-2)).toEqual([
    ["missing-comma", 100_001, 3, rows.length + 3],
    ["trailing-comma", 200_002, 2, 2 * rows.length + 7 + lineEnd.length],
  ]);
});

test("JSON Lines needs less memory than its size", () => {
  const rows = `{"a": "${"x".repeat(990)}"}\n`.repeat(4000);
  const { run } = folderWith();
  const { stdout } = run("check --dialect jsonl", `${rows}[1,]\n`.repeat(25), ["--max-old-space-size=60"]);
  expect(stdout).toMatch(/not valid: 25 errors\n$/);
});

test("a closed pipe is not a crash", async () => {
  const { folder, command } = folderWith({ "a.json": `[${"1\n".repeat(900)}]`, "b.json": `[${"1\n".repeat(900)}]` });
  const child = spawn(process.execPath, [command, "check", "."], { cwd: folder });
  child.stdout.destroy();
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([complaints, status]).toEqual([[], 1]);
});

test.each([
  ["a.json", "jsonproof check a.json"],
  ["check --write", "Unknown option '--write'"],
  ["check --reporter xml", "must be one of text, json, github"],
  ["check --encoding ansi", "No encoding is known"],
  ["format --indent 99", "from 0 to 16"],
  ["format --write", "needs a file"],
  ["query", "takes a query"],
  ["query $[", "In the query at column 2"],
])("the call `%s` is refused", (call, words) => {
  expect(folderWith().run(call, "1")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test("it tells its version and its options", () => {
  const { run } = folderWith();
  expect([run("--version").stdout, run("check --help").stdout]).toEqual([
    "1.2.3\n",
    expect.stringContaining("--max-warnings"),
  ]);
});

test("a schema file keeps its digits, finds SchemaStore's files beside it, and lacks one only for a text that reaches it", () => {
  const { run } = folderWith({
    "main.json": `{"$id": "https://json.schemastore.org/main.json", "dependencies": {}, "properties": {
      "id": {"const": 9007199254740993}, "a": {"$ref": "https://www.schemastore.org/a"}, "b": {"$ref": "b.json"}}}`,
    "a.json": '{"type": "string"}',
  });
  const check = (text) => run("check --schema main.json", text);
  expect(check('{"id": 9007199254740993, "a": ""}')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("read as draft 7"),
  });
  expect(check('{"id": 9007199254740992}')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("must be 9007199254740993"),
  });
  expect(check('{"a": 1}').status).toBe(1);
  expect(check('{"b": 1}')).toMatchObject({ status: 2, stderr: expect.stringContaining("b.json") });
});
