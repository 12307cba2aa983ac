import {
  Copy,
  Download,
  FolderOpen,
  Link,
  type LucideIcon,
  PanelRight,
  Shrink,
  TextQuote,
  WandSparkles,
} from "lucide-preact";
import { KeyCode, KeyMod } from "monaco-editor/editor";
import { DIALECT_NAMES, type Dialect } from "../../core/issues/dialect.ts";
import { resetConfiguration } from "../../features/configuration/page/mode.ts";
import { forgetDraft, toggleKeeping } from "../../features/drafts/page/drafts.ts";
import { listDraftsInDialog } from "../../features/drafts/page/drafts-dialog.tsx";
import { chooseEncoding } from "../../features/files/page/encoding.tsx";
import { copyText, downloadText } from "../../features/files/page/exporting.ts";
import { acceptGuessedEncoding, chooseFile } from "../../features/files/page/opening.ts";
import { chooseIndent, formatDocument, repack } from "../../features/format/page/formatting.ts";
import { fixAll } from "../../features/repair/page/fix-all.ts";
import { shareText } from "../../features/sharing/page/feature.ts";
import { tryAgain } from "./checking/checker.ts";
import { chooseDialect, loadText } from "./editor/documents.ts";
import { editor, runEditorAction } from "./editor/editor.ts";
import { EXAMPLES } from "./examples.ts";
import { showHelp } from "./help/help.ts";
import { cancelJob } from "./jobs.ts";
import { focusPanel, togglePanel } from "./panel/panel-state.ts";
import { IS_MAC } from "./platform.ts";
import { INDENT_NAMES, indent, keepsDrafts } from "./settings.ts";
import { chooseTheme, THEME_LABELS, type ThemeChoice } from "./theme/theme.ts";

export interface Action {
  id: string;
  /** In the command palette, and as a button's tooltip. */
  title: string;
  keybinding?: number;
  isInContextMenu?: boolean;
  run: () => void;
}

export interface ButtonAction extends Action {
  /** The button's accessible name. */
  label: string;
  icon: LucideIcon;
}

export interface MenuAction extends Action {
  label: string;
  /** For a setting. */
  check?: { role: "menuitemradio" | "menuitemcheckbox"; isOn: () => boolean };
  /** Its key, as it is shown. */
  hint?: string;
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
  {
    id: "format",
    label: "Format",
    title: "Format Document",
    icon: TextQuote,
    keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
    isInContextMenu: true,
    run: () => void formatDocument(),
  },
  {
    id: "minify",
    label: "Minify",
    title: "Minify the text",
    icon: Shrink,
    run: () => void formatDocument({ indent: 0 }),
  },
  { id: "fix-all", label: "Fix all", title: "Fix all errors", icon: WandSparkles, run: () => void fixAll() },
  { id: "copy", label: "Copy", title: "Copy the whole text", icon: Copy, run: () => void copyText() },
  {
    id: "download",
    label: "Download",
    title: "Download the text",
    icon: Download,
    keybinding: KeyMod.CtrlCmd | KeyCode.KeyS,
    run: () => void downloadText(),
  },
  {
    id: "share",
    label: "Share",
    title: "Share: copy a link that holds the text",
    icon: Link,
    run: () => void shareText(),
  },
];

export const SHOW_COMMANDS: MenuAction = {
  id: "commands",
  label: "Commands",
  title: "Show all commands (F1)",
  hint: "F1",
  run: () => runEditorAction("editor.action.quickCommand"),
};

export const SHOW_HELP: MenuAction = {
  id: "help",
  label: "Help and shortcuts",
  title: "Help and keyboard shortcuts",
  run: () => void showHelp(),
};

export const TOGGLE_PANEL: ButtonAction = {
  id: "toggle-panel",
  label: "Panel",
  title: "Show or hide the panel",
  icon: PanelRight,
  keybinding: KeyMod.CtrlCmd | KeyCode.KeyB,
  run: togglePanel,
};

/** The groups of the More menu, by name. */
export const MENU_ACTIONS: Record<string, MenuAction[]> = {
  Change: [
    { id: "sort-keys", label: "Sort keys", title: "Sort keys", run: () => void formatDocument({ sortKeys: true }) },
    {
      id: "unpack",
      label: "Unpack JSON from a string",
      title: "Unpack the JSON in the string at the cursor",
      isInContextMenu: true,
      run: () => void repack("unpack"),
    },
    {
      id: "pack",
      label: "Pack a value into a string",
      title: "Pack the value at the cursor into a string",
      isInContextMenu: true,
      run: () => void repack("pack"),
    },
  ],
  Indent: [...INDENT_NAMES].map(([choice, label], index) => ({
    id: `indent-${index}`,
    label,
    title: `Indent: ${label}`,
    check: { role: "menuitemradio", isOn: () => indent.value === choice },
    run: () => chooseIndent(choice),
  })),
  Drafts: [
    {
      id: "keep-drafts",
      label: "Keep drafts in this browser",
      title: "Start or stop keeping drafts",
      check: { role: "menuitemcheckbox", isOn: () => keepsDrafts.value },
      run: () => void toggleKeeping(),
    },
    { id: "drafts", label: "Other drafts…", title: "Show the other drafts", run: () => void listDraftsInDialog() },
    { id: "forget-draft", label: "Forget this draft", title: "Forget this draft", run: forgetDraft },
  ],
};

const PALETTE_ACTIONS: Action[] = [
  {
    id: "problems",
    title: "Go to Problems",
    keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyM,
    run: () => focusPanel("problems"),
  },
  {
    id: "query",
    title: "Go to Query",
    keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyF,
    run: () => focusPanel("query"),
  },
  { id: "tree", title: "Go to Tree", run: () => focusPanel("tree") },
  { id: "quick-fix", title: "Show fixes at the cursor", run: () => runEditorAction("editor.action.quickFix") },
  { id: "reopen", title: "Reopen the file in another encoding", run: chooseEncoding },
  { id: "accept-encoding", title: "Accept the guessed encoding", run: acceptGuessedEncoding },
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

const ALL_ACTIONS: Action[] = [
  ...TEXT_ACTIONS,
  ...Object.values(MENU_ACTIONS).flat(),
  SHOW_HELP,
  TOGGLE_PANEL,
  ...PALETTE_ACTIONS,
];

export function registerActions(): void {
  for (const { id, title, keybinding, isInContextMenu, run } of ALL_ACTIONS) {
    const keybindings = keybinding ? [keybinding] : [];
    const contextMenuGroupId = isInContextMenu ? "1_modification" : undefined;
    editor.addAction({ id: `jsonproof.${id}`, label: title, keybindings, contextMenuGroupId, run });
  }
  window.addEventListener("keydown", onKeyOutsideEditor);
}

/** Monaco hears keys only while it has the focus. The page's own should work from anywhere on the page. */
function onKeyOutsideEditor(event: KeyboardEvent): void {
  if (event.defaultPrevented || editor.hasWidgetFocus() || document.querySelector("dialog[open]")) return;
  const pressed = letterKeybindingOf(event);
  const action = pressed && ALL_ACTIONS.find(({ keybinding }) => keybinding === pressed);
  if (event.key === "F1") SHOW_COMMANDS.run();
  else if (event.key === "F8") runEditorAction(`editor.action.marker.${event.shiftKey ? "prev" : "next"}`);
  else if (action) action.run();
  else if (event.key === "Escape") editor.focus();
  else return;
  event.preventDefault();
}

function letterKeybindingOf({ keyCode, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): number | undefined {
  // As Monaco reads it: `key` changes with Option and with the alphabet, and `code` ignores the layout.
  const letter: KeyCode | undefined = KeyCode[`Key${String.fromCharCode(keyCode)}` as "KeyA"];
  const command = (IS_MAC ? metaKey : ctrlKey) ? KeyMod.CtrlCmd : 0;
  return letter && letter | command | (shiftKey ? KeyMod.Shift : 0) | (altKey ? KeyMod.Alt : 0);
}
