import { Command, FolderOpen, type LucideIcon, PanelRight, WandSparkles } from "lucide-preact";
import { KeyCode, KeyMod } from "monaco-editor/editor";
import { DIALECT_NAMES, type Dialect } from "../issues/dialect.ts";
import { tryAgain } from "./checking/checker.ts";
import { resetConfiguration } from "./configuration/mode.ts";
import { chooseDialect, loadText } from "./editor/documents.ts";
import { editor, runEditorAction } from "./editor/editor.ts";
import { EXAMPLES } from "./examples.ts";
import { chooseFile } from "./files.ts";
import { fixAll } from "./fixing/fix-all.ts";
import { formatDocument } from "./formatting.ts";
import { cancelJob } from "./jobs.ts";
import { focusPanel, togglePanel } from "./panel/panel-state.ts";
import { chooseTheme, THEME_LABELS, type ThemeChoice } from "./theme/theme.ts";

export interface Action {
  id: string;
  /** In the command palette, and as a button's tooltip. */
  title: string;
  keybinding?: number;
  run: () => void;
}

export interface ButtonAction extends Action {
  /** The button's accessible name. */
  label: string;
  icon: LucideIcon;
}

/** The toolbar's buttons that act on the text, in order. */
export const TEXT_ACTIONS: ButtonAction[] = [
  {
    id: "open",
    label: "Open",
    title: "Open a file",
    icon: FolderOpen,
    keybinding: KeyMod.CtrlCmd | KeyCode.KeyO,
    run: chooseFile,
  },
  { id: "fix-all", label: "Fix all", title: "Fix all errors", icon: WandSparkles, run: () => void fixAll() },
];

export const SHOW_COMMANDS: ButtonAction = {
  id: "commands",
  label: "Commands",
  title: "Show all commands (F1)",
  icon: Command,
  run: () => runEditorAction("editor.action.quickCommand"),
};

export const TOGGLE_PANEL: ButtonAction = {
  id: "toggle-panel",
  label: "Panel",
  title: "Show or hide the panel",
  icon: PanelRight,
  keybinding: KeyMod.CtrlCmd | KeyCode.KeyB,
  run: togglePanel,
};

const PALETTE_ACTIONS: Action[] = [
  {
    id: "problems",
    title: "Go to Problems",
    keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyM,
    run: () => focusPanel("problems"),
  },
  { id: "quick-fix", title: "Show fixes at the cursor", run: () => runEditorAction("editor.action.quickFix") },
  { id: "format", title: "Format the text", run: () => void formatDocument() },
  { id: "cancel-job", title: "Cancel the running job", run: cancelJob },
  ...Object.entries(DIALECT_NAMES).map(([dialect, name]) => ({
    id: `dialect-${dialect}`,
    title: `Dialect: ${name}`,
    run: () => chooseDialect(dialect as Dialect),
  })),
  { id: "restart", title: "Restart the checker if it has stopped", run: tryAgain },
  { id: "reset-configuration", title: "Reset the editor's configuration", run: resetConfiguration },
  ...Object.entries(THEME_LABELS).map(([choice, label]) => ({
    id: `theme-${choice}`,
    title: `Theme: ${label}`,
    run: () => chooseTheme(choice as ThemeChoice),
  })),
  ...EXAMPLES.map(({ title, text }, index) => ({
    id: `example-${index}`,
    title: `Example: ${title}`,
    run: () => loadText(text),
  })),
];

export function registerActions(): void {
  for (const { id, title, keybinding, run } of [...TEXT_ACTIONS, TOGGLE_PANEL, ...PALETTE_ACTIONS]) {
    editor.addAction({ id: `jsonproof.${id}`, label: title, keybindings: keybinding ? [keybinding] : [], run });
  }
  window.addEventListener("keydown", onKeyOutsideEditor);
}

/** Monaco hears keys only while it has the focus. These few should work from anywhere on the page. */
function onKeyOutsideEditor(event: KeyboardEvent): void {
  if (event.defaultPrevented || editor.hasWidgetFocus() || document.querySelector("dialog[open]")) return;
  if (event.key === "F1") SHOW_COMMANDS.run();
  else if (event.key === "F8") runEditorAction(`editor.action.marker.${event.shiftKey ? "prev" : "next"}`);
  else if (event.key === "o" && (event.ctrlKey || event.metaKey)) chooseFile();
  else if (event.key === "Escape") editor.focus();
  else return;
  event.preventDefault();
}
