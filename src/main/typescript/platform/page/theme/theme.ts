import { computed, effect, signal } from "@preact/signals";
import { editor } from "monaco-editor/editor";
import { mediaMatches } from "../media.ts";
import { editorTheme } from "./editor-theme.ts";
import { PALETTES, type ThemeName } from "./palettes.ts";

export type ThemeChoice = ThemeName | "system";

export const THEME_LABELS: Record<ThemeChoice, string> = {
  system: "System",
  vs: "Light",
  "vs-dark": "Dark",
  "hc-light": "Light, high contrast",
  "hc-black": "Dark, high contrast",
};

const STORAGE_KEY = "jsonproof.theme";
const prefersDark = mediaMatches("(prefers-color-scheme: dark)");
const prefersContrast = mediaMatches("(prefers-contrast: more), (forced-colors: active)");

export const themeChoice = signal<ThemeChoice>(storedChoice());

/** While set, it drives the whole page. The user's own choice is kept for later, and a new choice clears it. */
export const themeOverride = signal<ThemeName | undefined>(undefined);

const theme = computed<ThemeName>(() => {
  const choice = themeOverride.value ?? themeChoice.value;
  if (choice !== "system") return choice;
  if (prefersContrast.value) return prefersDark.value ? "hc-black" : "hc-light";
  return prefersDark.value ? "vs-dark" : "vs";
});

export function chooseTheme(choice: ThemeChoice): void {
  themeChoice.value = choice;
  themeOverride.value = undefined;
  try {
    localStorage.setItem(STORAGE_KEY, choice);
  } catch {
    // Storage is blocked: the choice lasts for this visit.
  }
}

export function followTheme(): void {
  effect(() => {
    const name = theme.value;
    const root = document.documentElement;
    root.dataset.theme = name;
    root.style.colorScheme = name === "vs" || name === "hc-light" ? "light" : "dark";
    for (const [role, colour] of Object.entries(PALETTES[name])) {
      root.style.setProperty(`--${role.replace(/[A-Z]/g, "-$&").toLowerCase()}`, colour);
    }
    editor.defineTheme(`jsonproof-${name}`, editorTheme(name));
    editor.setTheme(`jsonproof-${name}`);
  });
}

function storedChoice(): ThemeChoice {
  try {
    const stored = localStorage.getItem(STORAGE_KEY) ?? "";
    return Object.hasOwn(THEME_LABELS, stored) ? (stored as ThemeChoice) : "system";
  } catch {
    return "system";
  }
}
