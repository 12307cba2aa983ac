import { expect, test } from "./app.ts";

const editorOf = (page) => page.getByRole("textbox", { name: "JSON text" });

/** The editor shows its caret. Anything else has a ring: on itself, its picker, its row or its current item. */
function showsFocus(page) {
  return page.evaluate(() => {
    const focused = document.activeElement;
    if (focused.matches(".monaco-editor textarea")) return focused.closest(".monaco-editor").matches(".focused");
    if (focused.matches(".resizer")) return getComputedStyle(focused).boxShadow.includes("3px");
    const item = document.getElementById(focused.getAttribute("aria-activedescendant"));
    const shown = item ?? focused.closest(".picker") ?? focused;
    return [null, "::after"].some((part) => getComputedStyle(shown, part).outlineStyle !== "none");
  });
}

async function tabTo(app, target, key = "Tab") {
  for (let presses = 0; presses < 20; presses++) {
    await app.press(key);
    expect(await showsFocus(app.page)).toBe(true);
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`${key} does not reach ${target}`);
}

test("the whole job is done by keyboard alone, with the focus always in sight", async ({ app, page }) => {
  const editor = editorOf(page);
  await expect(editor).toBeFocused();
  await app.pasteAtCursor('{"a": [1, 2] "b": null}');
  await app.expectVerdict("invalid");
  await app.press("F8");
  await expect(app.cursorPlace).not.toHaveText("Line 1, column 24");
  await expect(page.locator(".marker-widget")).toContainText("Missing comma");
  await app.press("Escape", "ControlOrMeta+Shift+M");
  await expect(app.problems.getByRole("button").first()).toBeFocused();
  expect(await showsFocus(page)).toBe(true);
  await tabTo(app, app.problems.locator(".fix"));
  await app.press("Enter");
  await app.expectVerdict("valid");
  await expect(editor).toBeFocused();

  // Tab indents, and the page says how to get out.
  await expect(editor).toHaveAccessibleDescription("To leave the editor, press Esc then Tab");
  await app.press("Home", "Tab");
  await expect(editor).toBeFocused();
  await expect(page.getByText("To leave the editor")).toBeVisible();
  await app.press("Escape");
  await tabTo(app, page.getByRole("tab", { name: "Problems" }));
  await app.press("Shift+Alt+F");
  await expect(app.lines.locator(".view-line")).toHaveCount(7);

  await app.runCommand("Go to Tree");
  await expect(page.getByRole("tree")).toBeFocused();
  const selected = page.getByRole("treeitem", { selected: true });
  await app.press("Home", "ArrowDown");
  await expect(selected).toHaveAccessibleName("a: array, 2 items");
  expect(await showsFocus(page)).toBe(true);
  await app.press("End");
  await expect(selected).toHaveAccessibleName("b: null, null");
  await app.press("ArrowUp", "Home");
  await expect(app.cursorPlace).toContainText("Line 1,");
  await app.press("ArrowDown");
  await expect(app.cursorPlace).toContainText("Line 2");

  // The type is there in words, for those who cannot tell the colours apart.
  await app.press("Enter", "ControlOrMeta+K", "ControlOrMeta+I");
  await expect(page.locator("#editor .monaco-hover:visible")).toContainText("array, 2 items");
  await app.press("Escape");
  await tabTo(app, app.button("Open"), "Shift+Tab");
});

test("the focus comes back after each menu and dialog", async ({ app, page }) => {
  const editor = editorOf(page);
  const dialog = page.getByRole("dialog");
  const dismiss = async (opened, returnsTo) => {
    await expect(opened.and(page.locator(":focus-within"))).toBeVisible();
    expect(await showsFocus(page)).toBe(true);
    await app.press("Escape");
    await expect(opened).toBeHidden();
    await expect(returnsTo).toBeFocused();
  };
  // An empty editor has nothing to indent.
  await tabTo(app, page.getByRole("button", { name: "Common mistakes" }));
  await app.press("Enter");
  await expect(editor).toBeFocused();
  await app.paste('{"a": }');
  await app.runCommand("Help and keyboard shortcuts");
  await expect(dialog.getByRole("link", { name: "licences" })).toHaveAttribute("href", "licences.txt");
  await dismiss(dialog, editor);

  const path = page.getByRole("button", { name: /^Path/ });
  await app.press("Escape");
  await tabTo(app, path);
  await app.press("Enter");
  await dismiss(page.getByRole("menu"), path);

  await app.press("Escape", "Escape");
  await tabTo(app, app.button("Fix all"), "Shift+Tab");
  await app.press("Enter");
  await dismiss(dialog, app.button("Fix all"));

  await tabTo(app, app.button("More"));
  await app.press("Enter");
  await dismiss(page.getByRole("menu"), app.button("More"));
  await app.press("Enter", "o", "Enter");
  await dismiss(dialog, editor);
});
