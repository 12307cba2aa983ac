import { effect, signal } from "@preact/signals";
import { editor } from "monaco-editor/editor";
import { mediaMatches } from "../browser.ts";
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

/** Keeps the page and Monaco in one theme. */
export class Theme {
  readonly choice = signal<ThemeChoice>(storedChoice());
  /** While set, it drives the whole page. The user's own choice is kept for later, and a new choice clears it. */
  readonly override = signal<ThemeName | undefined>(undefined);

  constructor() {
    const prefersDark = mediaMatches("(prefers-color-scheme: dark)");
    const prefersContrast = mediaMatches("(prefers-contrast: more), (forced-colors: active)");
    effect(() => {
      const choice = this.override.value ?? this.choice.value;
      if (choice !== "system") return apply(choice);
      if (prefersContrast.value) return apply(prefersDark.value ? "hc-black" : "hc-light");
      apply(prefersDark.value ? "vs-dark" : "vs");
    });
  }

  choose(choice: ThemeChoice): void {
    this.choice.value = choice;
    this.override.value = undefined;
    try {
      localStorage.setItem(STORAGE_KEY, choice);
    } catch {
      // Storage is blocked: the choice lasts for this visit.
    }
  }
}

function apply(name: ThemeName): void {
  const root = document.documentElement;
  root.dataset.theme = name;
  root.style.colorScheme = name === "vs" || name === "hc-light" ? "light" : "dark";
  for (const [role, colour] of Object.entries(PALETTES[name])) {
    root.style.setProperty(`--${role.replace(/[A-Z]/g, "-$&").toLowerCase()}`, colour);
  }
  editor.defineTheme(`jsonproof-${name}`, editorTheme(name));
  editor.setTheme(`jsonproof-${name}`);
}

function storedChoice(): ThemeChoice {
  try {
    const stored = localStorage.getItem(STORAGE_KEY) ?? "";
    return Object.hasOwn(THEME_LABELS, stored) ? (stored as ThemeChoice) : "system";
  } catch {
    return "system";
  }
}
