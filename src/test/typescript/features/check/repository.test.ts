import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../support/command.ts";

const filesOf = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file);
const codesOf = ({ stdout }) => JSON.parse(stdout).flatMap(({ issues }) => issues.map(({ code }) => code));
const runIn = ({ command, path }, folder, words, env = {}) =>
  spawnSync(process.execPath, [command, ...words.split(" ")], {
    cwd: path(folder),
    encoding: "utf8",
    env: { ...process.env, GITHUB_WORKSPACE: "", ...env },
  });

test("a search takes JSON by any name, from any folder, but for what is ignored", () => {
  const names =
    "a.json m.geojson composer.lock gen/b.json out/c.json sub/d.json sub/x.log.json sub/keep.log.json notes.txt";
  const repository = folderWith({
    ...Object.fromEntries(names.split(" ").map((name) => [name, "[1,\n2]"])),
    ".git/HEAD": "",
    ".gitignore": "out/\n*.log.json\n",
    "sub/.gitignore": "!keep.log.json",
  });
  const found = (words, folder = "") => filesOf(runIn(repository, folder, `check --reporter json ${words}`)).join(" ");
  expect(found(". --ignore gen")).toBe("a.json composer.lock m.geojson sub/d.json sub/keep.log.json");
  expect(found("../**/*.json", "sub")).toBe("../a.json ../gen/b.json ../sub/d.json ../sub/keep.log.json");
  expect(found("out sub/x.log.json --ignore x.*")).toBe("out/c.json sub/x.log.json");
  expect(found(". --no-ignore", "sub")).toBe("d.json keep.log.json x.log.json");
  expect(repository.run("format --check . --ignore sub --ignore gen").stdout).toBe("a.json: not formatted\n");
});

test("a folder and a glob take the files that git does", () => {
  const names = "build/a.json pkg/build/b.json pkg/build/in/c.json gen/d.json gen/kept.json own.json e.json";
  const { folder, run } = folderWith({
    ...Object.fromEntries(names.split(" ").map((name) => [name, "1"])),
    ".gitignore": "build/\ngen/\n",
    "pkg/.gitignore": "!build/",
    "gen/.gitignore": "!d.json",
    ".git/info/exclude": "own.json",
  });
  // A hook's variables would lead git to the repository under test.
  const git = (...words) => spawnSync("git", words, { cwd: folder, env: { PATH: process.env.PATH } }).status;
  expect([git("init"), git("add", "-f", "gen/kept.json")]).toEqual([0, 0]);
  const taken = ["e.json", "gen/kept.json", "pkg/build/b.json", "pkg/build/in/c.json"];
  expect([".", "**/*.json"].map((word) => filesOf(run(`check ${word} --reporter json`)))).toEqual([taken, taken]);
});

test("--ignore and the settings reach files outside the working folder, or behind a link", () => {
  const repository = folderWith({
    "p/jsonproof.json":
      '{"overrides": [{"files": ["conf/*"], "schema": "s.json#/$defs/a"}, {"files": ["typo/*"], "schema": "s.json"}]}',
    "p/s.json": '{"$defs": {"a": {"required": ["a"]}}}',
    "p/conf/x.json": "{}",
    "p/bad.gen.json": "{",
  });
  symlinkSync(repository.path("p"), repository.path("link"), "junction");
  expect(codesOf(runIn(repository, "p", `check ${repository.path("link/conf")} --reporter json`))).toEqual([
    "missing-member",
  ]);
  const above = runIn(repository, "p/conf", "check .. --ignore *.gen.json --reporter json");
  expect([codesOf(above), above.stderr]).toEqual([
    ["missing-member"],
    expect.stringMatching(/^[^\n]*override for typo\/\*[^\n]*\n$/),
  ]);
});

test("a later --ignore takes a file back in a search from above too", () => {
  const repository = folderWith({ "a.json": "1", "sub/in/b.json": "1", "sub/in/c.json": "1" });
  const words = "check .. --ignore *.json --ignore !in/b.json --reporter json";
  expect(filesOf(runIn(repository, "sub", words))).toEqual(["../sub/in/b.json"]);
});

test("a schema judges empty settings as {}, and names a record by no number", () => {
  const { run } = folderWith({
    "s.json": '{"required": ["a"]}',
    "open.json": "{}",
    "e.jsonc": "",
    "l.jsonl": '{"a": 1}\n{}\n',
  });
  expect(["s", "open"].map((name) => run(`check e.jsonc --schema ${name}.json`).status)).toEqual([1, 0]);
  expect(run("check l.jsonl --schema s.json").stdout).toContain("l.jsonl:2:1: error: The record needs");
});

test("a $schema that is no file's address fails that file alone", () => {
  const { run } = folderWith({ "a.json": '{"$schema": "file:///x%ff"}', "b.json": '{"$schema": ""}' });
  const checked = run("check . --auto-schema --reporter json");
  expect([checked.status, JSON.parse(checked.stdout).map(({ valid }) => valid)]).toEqual([2, [false, true]]);
});

test("settings may have comments or be empty, a log may be empty, and a pipe may not", () => {
  const { run } = folderWith({
    "appsettings.Dev.json": "{} // a",
    ".zed/settings.json": "// none\n",
    "e.jsonl": "",
    "l.jsonl": "1\n\n2\n",
  });
  const checked = run("check . --reporter json --max-warnings 0");
  expect([checked.status, codesOf(checked)]).toEqual([0, ["blank-line"]]);
  expect([run("fix . --write").status, run("format . --check --ignore l.* --ignore app*").status]).toEqual([0, 0]);
  expect([run("check --dialect jsonl").status, run("check --stdin-name nx.json", "{} // a").status]).toEqual([1, 0]);
});

test("Korean from Windows is decoded as browsers do it", () => {
  const { run } = folderWith({ "k.json": Buffer.from([0x22, 0x8c, 0x63, 0x22]) });
  expect(run("format k.json --encoding euc-kr").stdout).toBe('"똠"\n');
});

test("every --schema applies, and a $schema is followed on request", () => {
  const { run } = folderWith({
    "s/a.json": '{"required": ["a"]}',
    "s/b.json": '{"$id": "https://schemas.test/b", "required": ["b"]}',
    "d/near.json": '{"$schema": "../s/a.json"}',
    "d/far.json": '{"$schema": "https://schemas.test/b"}',
  });
  expect(run("check --schema s/a.json --schema s/b.json", "{}").stdout).toMatch(/"a"[\s\S]*"b"[\s\S]*2 errors/);
  expect(run("check d")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^[^\n]*2 files with a \$schema[^\n]*\n$/),
  });
  expect(run("check d --auto-schema")).toMatchObject({ status: 2, stderr: expect.stringContaining("--fetch") });
  expect(run("check d --auto-schema --ref s")).toMatchObject({ status: 1, stdout: expect.stringContaining("2 of 2") });
});

test("only --fetch asks the network, and its cache stands in for a server that is gone", async () => {
  const asked = [];
  const server = createServer(({ url, headers: { host } }, response) => {
    asked.push(url);
    const answers = {
      "/main": { items: { $ref: "part" }, properties: { a: { $ref: "part" } } },
      "/part": { type: "string" },
      "/huge": "x".repeat(5_000_001),
      "/catalogue": { schemas: [{ name: "Known", fileMatch: ["conf/*.json", "*.log"], url: `http://${host}/main` }] },
    };
    response.end(JSON.stringify(answers[url]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { command, folder, path } = folderWith({
    "a.json": `{"$schema": "${origin}/main", "a": 1}`,
    "conf/b.json": "[1]",
    "c.json": "[1]",
    "d.log": "[1]\n[2]",
  });
  const env = { ...process.env, XDG_CACHE_HOME: path(".git/cache"), JSONPROOF_CATALOGUE: `${origin}/catalogue` };
  const run = (words) =>
    new Promise((resolve) =>
      execFile(process.execPath, [command, ...words.split(" ")], { cwd: folder, env }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  expect([(await run("check . --auto-schema")).status, asked]).toEqual([2, []]);
  const found = { status: 1, stdout: expect.stringContaining("2 of 3 files not valid") };
  expect([await run("check . --fetch"), asked]).toMatchObject([found, ["/main", "/part", "/catalogue"]]);
  expect(await run(`check c.json --fetch --schema ${origin}/huge`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("5 MB"),
  });
  expect((await run("check d.log --fetch --dialect jsonl")).stdout).toContain("2 errors");
  server.close().closeAllConnections();
  expect(await run("check . --fetch")).toMatchObject({ ...found, stderr: expect.stringContaining("earlier run") });
  env.XDG_CACHE_HOME = path("none");
  expect(JSON.parse((await run("check c.json --fetch --reporter json")).stdout)[0].unchecked).toContain(
    "only its syntax",
  );
});

test("reports for CI have paths from the root, and colour can be forced", () => {
  const repository = folderWith({ ".git/HEAD": "", "app/a b.json": "[1,]" });
  expect(runIn(repository, "app", "check . --reporter github").stdout).toContain("::error file=app/a b.json,line=1,");
  expect(
    runIn(repository, "app", "check . --reporter github", { GITHUB_WORKSPACE: repository.path("app") }).stdout,
  ).toContain("file=a b.json,");
  const [{ results, invocations }] = JSON.parse(
    runIn(repository, "app", "check . gone.json --reporter sarif").stdout,
  ).runs;
  const physicalLocation = {
    artifactLocation: { uri: "app/a%20b.json" },
    region: { startLine: 1, startColumn: 3, endColumn: 4 },
  };
  expect(results).toMatchObject([{ ruleId: "trailing-comma", level: "error", locations: [{ physicalLocation }] }]);
  expect(invocations).toMatchObject([{ executionSuccessful: false }]);
  expect(runIn(repository, "app", "check .", { FORCE_COLOR: "1" }).stdout).toContain("\u001b[31m");
});
