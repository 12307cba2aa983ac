import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith } from "../../support/command.ts";

const SETTINGS = {
  ignore: ["fixtures/**"],
  format: { width: 20 },
  overrides: [{ files: ["conf/*.conf"], schema: "schemas/conf.json", dialect: "jsonc" }],
};

test("the settings make a bare check the whole step, from any folder, and flags win", () => {
  const { run, command, path } = folderWith({
    "jsonproof.json": JSON.stringify(SETTINGS),
    "fixtures/broken.json": "[",
    "schemas/conf.json": '{ "type": "array" }',
    "conf/a.conf": "{} // one",
  });
  const fromInside = spawnSync(process.execPath, [command, "check"], { cwd: path("conf"), encoding: "utf8" });
  expect(fromInside).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a\.conf:1:1: .*wrong-type[\s\S]*1 of 3 files/),
  });
  expect(run("check conf --dialect json").stdout).toContain("comment");
  expect(run("check --no-ignore").stdout).toContain("2 of 4 files");
  expect(run("check", "[1,]").stdout).toContain("<stdin>:1:3");
  expect([run("format", "[1,2]").stdout, run("format --width 1", "[1]").stdout]).toEqual(["[1, 2]\n", "[\n  1\n]\n"]);
});

test("a mistake in the settings gets the usual message, and nothing is checked", () => {
  const { run } = folderWith({ "other.json": '{"ignroe": []}', "a.json": "1" });
  const stderr = expect.stringContaining(
    'other.json:1:2: error: Unknown member "ignroe"; the nearest name is "ignore"',
  );
  expect(run("check a.json --config other.json")).toMatchObject({ status: 2, stdout: "", stderr });
});
