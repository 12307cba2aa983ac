import type { editor } from "monaco-editor/editor";
import { PALETTES, type ThemeName } from "./palettes.ts";

const TRANSPARENT = "#00000000";

export function editorTheme(name: ThemeName): editor.IStandaloneThemeData {
  const palette = PALETTES[name];
  const { background, surface, highlight, border, text, muted, accent, error, warning } = palette;
  const tokenColours = {
    "": text,
    name: text,
    delimiter: muted,
    comment: muted,
    string: palette.string,
    "string.escape": palette.escape,
    number: palette.number,
    boolean: palette.boolean,
    null: palette.null,
    invalid: error,
    "query.root": palette.array,
    "query.function": palette.object,
  };
  const shared = {
    focusBorder: accent,
    "editor.background": background,
    "editor.foreground": text,
    "editor.selectionBackground": palette.selection,
    "editorCursor.foreground": accent,
    "editorLineNumber.foreground": muted,
    "editorLineNumber.activeForeground": text,
    "editorError.foreground": error,
    "editorWarning.foreground": warning,
    "editorInfo.foreground": accent,
    "editorOverviewRuler.errorForeground": error,
    "editorOverviewRuler.warningForeground": warning,
    "editorOverviewRuler.bracketMatchForeground": TRANSPARENT,
    "editorWidget.background": surface,
    "editorWidget.foreground": text,
    "editorWidget.border": border,
    "editorMarkerNavigation.background": surface,
    "editorLightBulb.foreground": warning,
    "editorActionList.background": surface,
    "editorActionList.foreground": text,
    "textLink.foreground": accent,
  };
  // High-contrast themes keep Monaco's outlines in place of these tints.
  const tints = {
    "editor.lineHighlightBackground": surface,
    "editor.lineHighlightBorder": surface,
    "editorIndentGuide.background1": highlight,
    "editorIndentGuide.activeBackground1": border,
    "editorBracketMatch.background": highlight,
    "editorBracketMatch.border": `${muted}80`,
    "scrollbar.shadow": TRANSPARENT,
    "scrollbarSlider.background": `${muted}33`,
    "scrollbarSlider.hoverBackground": `${muted}66`,
    "input.background": background,
    "input.border": border,
    "menu.background": surface,
    "menu.foreground": text,
    "list.hoverBackground": highlight,
    "list.activeSelectionBackground": palette.selection,
    "list.activeSelectionForeground": text,
    "list.highlightForeground": accent,
    "list.focusHighlightForeground": accent,
  };
  return {
    base: name,
    inherit: true,
    rules: Object.entries(tokenColours).map(([token, foreground]) => ({ token, foreground })),
    colors: name.startsWith("hc-") ? shared : { ...shared, ...tints },
  };
}
