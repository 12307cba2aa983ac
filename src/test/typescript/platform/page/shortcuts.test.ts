import { expect, test } from "vitest";
import { shortcutsFor } from "../../../../main/typescript/platform/page/shell/shortcuts.ts";

const FEATURES = [
  {
    commands: [
      { title: "Format", key: "Shift+Alt+F" },
      { title: "Go to Query", key: "Ctrl+Shift+F" },
    ],
  },
  { editorKeys: { "Type and path": "Ctrl+K Ctrl+I" } },
];

test.each([
  ["Format", ["Shift Alt F"], ["⌥ ⇧ F"]],
  ["Go to Query", ["Ctrl Shift F"], ["⇧ ⌘ F"]],
  ["Type and path", ["Ctrl K", "Ctrl I"], ["⌘ K", "⌘ I"]],
  ["Leave the editor", ["Esc", "Tab"], ["Esc", "Tab"]],
])("%s is written for each platform", (wanted, elsewhere, onMac) => {
  const chordsOf = (isMac) =>
    shortcutsFor(FEATURES, isMac)
      .flatMap(([, group]) => group)
      .find(({ does }) => does === wanted).chords;
  expect([chordsOf(false), chordsOf(true)]).toEqual([elsewhere, onMac]);
});
