import { expect, test } from "vitest";
import type { JSONObject } from "../../../../main/typescript/core/ast/nodes.ts";
import { parse } from "../../../../main/typescript/entries/library/index.ts";
import { readConfiguration } from "../../../../main/typescript/features/configuration/check.ts";

const read = (text: string) => readConfiguration(parse(text).root as JSONObject);

test("sorts options by the way Monaco takes them", () => {
  const text = JSON.stringify({
    applyMonacoConfiguration: true,
    theme: "vs-dark",
    tabSize: 8,
    minimap: { enabled: true, side: "left" },
    rulers: [80, { column: 100 }],
    semanticHighlighting: { enabled: false },
  });
  expect(read(text)).toEqual({
    theme: "vs-dark",
    indentation: { tabSize: 8 },
    editor: { minimap: { enabled: true, side: "left" }, rulers: [80, { column: 100 }] },
    global: {
      values: { "semanticHighlighting.enabled": false },
      defaults: { "semanticHighlighting.enabled": "configuredByTheme" },
    },
    count: 6,
  });
});

test("the last of two members wins", () => {
  expect(read(`{"fontSize": 10, "fontSize": 20}`).editor).toEqual({ fontSize: 20 });
});
