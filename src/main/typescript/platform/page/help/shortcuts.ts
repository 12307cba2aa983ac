export interface Shortcut {
  does: string;
  /** Pressed one after another. */
  chords: string[];
}

const MAC_NAMES: Record<string, string> = { Ctrl: "⌘", Alt: "⌥", Shift: "⇧" };
/** Apple's order. */
const MAC_MODIFIERS = ["Alt", "Shift", "Ctrl"];

const GROUPS: Record<string, Record<string, string>> = {
  Anywhere: {
    "All commands": "F1",
    "Next problem": "F8",
    "Previous problem": "Shift+F8",
    Format: "Shift+Alt+F",
    "Open a file": "Ctrl+O",
    Download: "Ctrl+S",
    "Show or hide the panel": "Ctrl+B",
    "Go to the editor": "Esc",
    "Go to Problems": "Ctrl+Shift+M",
    "Go to Query": "Ctrl+Shift+F",
  },
  "In the editor": {
    "Leave the editor": "Esc Tab",
    "Fixes at the cursor": "Ctrl+.",
    "Type and path": "Ctrl+K Ctrl+I",
    "Go to a member": "Ctrl+Shift+O",
    Find: "Ctrl+F",
    Undo: "Ctrl+Z",
  },
};

/** By the name of their group. */
export function shortcutsFor(isMac: boolean): [string, Shortcut[]][] {
  return Object.entries(GROUPS).map(([name, group]) => [
    name,
    Object.entries(group).map(([does, keys]) => ({
      does,
      chords: keys.split(" ").map((chord) => (isMac ? onMac(chord) : chord.replaceAll("+", " "))),
    })),
  ]);
}

function onMac(chord: string): string {
  const keys = chord.split("+");
  const modifiers = MAC_MODIFIERS.filter((name) => keys.includes(name)).map((name) => MAC_NAMES[name]);
  return [...modifiers, keys.at(-1)].join(" ");
}
