// Which theme applies, and the page's own colours in it. This runs before Monaco has loaded.
import { PALETTES, type ThemeName } from "./palettes.ts";

export type ThemeChoice = ThemeName | "system";

export const THEME_LABELS: Record<ThemeChoice, string> = {
  system: "System",
  vs: "Light",
  "vs-dark": "Dark",
  "hc-light": "Light, high contrast",
  "hc-black": "Dark, high contrast",
};

export const PREFERS_DARK = "(prefers-color-scheme: dark)";
export const PREFERS_CONTRAST = "(prefers-contrast: more), (forced-colors: active)";
const STORAGE_KEY = "jsonproof.theme";

export function themeOf(choice: ThemeChoice, isDark: boolean, wantsContrast: boolean): ThemeName {
  if (choice !== "system") return choice;
  if (wantsContrast) return isDark ? "hc-black" : "hc-light";
  return isDark ? "vs-dark" : "vs";
}

export function paintPage(name: ThemeName): void {
  const root = document.documentElement;
  root.dataset.theme = name;
  root.style.colorScheme = name === "vs" || name === "hc-light" ? "light" : "dark";
  for (const [role, colour] of Object.entries(PALETTES[name])) {
    root.style.setProperty(`--${role.replace(/[A-Z]/g, "-$&").toLowerCase()}`, colour);
  }
}

export function storedChoice(): ThemeChoice {
  try {
    const stored = localStorage.getItem(STORAGE_KEY) ?? "";
    return Object.hasOwn(THEME_LABELS, stored) ? (stored as ThemeChoice) : "system";
  } catch {
    return "system";
  }
}

export function storeChoice(choice: ThemeChoice): void {
  try {
    localStorage.setItem(STORAGE_KEY, choice);
  } catch {
    // Storage is blocked: the choice lasts for this visit.
  }
}
