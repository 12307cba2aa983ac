import { expect, test } from "vitest";
import { configurationWorker } from "../../../../main/typescript/features/configuration/worker.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/service.ts";

async function reportOn(text: string) {
  const service = new DocumentService([configurationWorker]);
  service.hold(0, text);
  const report = await service.report(0, [], ["configuration"]);
  return { ...report, configuration: report.statuses.configuration };
}

const ON = `"applyMonacoConfiguration": true`;

test("the first report already has the configuration's errors", async () => {
  expect(await reportOn(`{${ON}, "fontSize": 1}`)).toMatchObject({
    verdict: "invalid",
    issues: [{ code: "out-of-range" }],
    configuration: { state: "on", configuration: undefined },
  });
});

test("configuration errors appear beside syntax errors", async () => {
  const { issues } = await reportOn(`{${ON}, "fontSize": 1 "tabSize": 2}`);
  expect(issues.map(({ type }) => type).sort()).toEqual(["semantic", "syntactic"]);
});

test("a syntax error holds the configuration back, and a warning does not", async () => {
  expect((await reportOn(`{${ON}, "fontSize": 20,}`)).configuration.configuration).toBeUndefined();
  const { warnings, configuration } = await reportOn(`{${ON}, "fontSize": 9, "fontSize": 20}`);
  expect([warnings, configuration.configuration.editor]).toEqual([1, { fontSize: 20 }]);
});

test.each([
  [`{"applyMonacoConfiguration": false, "a": 1}`, "off"],
  [`{"applyMonacoConfiguration": false, "a": }`, "off"],
  [`{"applyMonacoConfiguration": "true", "a": 1}`, "off"],
  [`{"a": {${ON}}}`, "off"],
  [`[{${ON}}]`, "off"],
  [`{"a": }`, "off"],
  ["", "off"],
  [`{"applyMonacoConfiguration": , "a": 1}`, "unclear"],
])("%s is not checked as configuration", async (text, state) => {
  const { configuration, issues } = await reportOn(text);
  expect(configuration).toEqual({ state });
  expect(issues.map(({ code }) => code)).not.toContain("unknown-member");
});
