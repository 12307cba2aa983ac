import { expect, test } from "vitest";
import { editorTheme } from "../../../../main/typescript/platform/page/theme/editor-theme.ts";
import { PALETTES } from "../../../../main/typescript/platform/page/theme/palettes.ts";

const TYPES = ["string", "number", "boolean", "null", "object", "array"];
const INKS = [...TYPES, "text", "muted", "accent", "valid", "warning", "error"];
// The panel is `surface`. A selected row of the tree and a query's match are `highlight`.
const PAIRS = [
  ...INKS.flatMap((ink) => ["background", "surface", "highlight"].map((ground) => [ink, ground])),
  ...["accent", "valid", "warning", "error"].map((fill) => ["onSolid", fill]),
];

// As WCAG 2 defines them.
function luminance(colour) {
  const [red, green, blue] = colour.match(/\w\w/g).map((digits) => {
    const channel = Number.parseInt(digits, 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function laidOver(ground, fill) {
  const bytesOf = (colour) => [...Buffer.from(colour.slice(1), "hex")];
  const [red, green, blue, alpha = 255] = bytesOf(fill);
  const mixed = bytesOf(ground).map((under, at) =>
    Math.round(under + (([red, green, blue][at] - under) * alpha) / 255),
  );
  return `#${Buffer.from(mixed).toString("hex")}`;
}

function contrast(...colours) {
  const levels = colours.map((colour) => luminance(colour) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

test.each(Object.entries(PALETTES))("all text has 4.5:1 contrast in %s", (_, palette) => {
  expect(PAIRS.filter(([ink, ground]) => !(contrast(palette[ink], palette[ground]) >= 4.5))).toEqual([]);
});

test.each(Object.keys(PALETTES))(
  "tokens and members have 4.5:1 contrast on each of the editor's fills in %s",
  (name) => {
    const { rules, colors } = editorTheme(name);
    const inks = [...rules.map(({ foreground }) => foreground), ...TYPES.map((type) => PALETTES[name][type])];
    const fills = Object.entries(colors)
      .filter(([id]) => /^editor(BracketMatch|Widget)?\..*background$/i.test(id))
      .map(([id, fill]) => [id, laidOver(PALETTES[name].surface, fill)]);
    expect(rules.map(({ token }) => token)).toEqual(expect.arrayContaining(["string", "variable", "function"]));
    expect(fills.map(([id]) => id)).toEqual(
      expect.arrayContaining(["editor.background", "editor.selectionBackground"]),
    );
    // A high-contrast theme draws selected text in one colour.
    const selected = colors["editor.selectionForeground"];
    const faint = fills.flatMap(([id, fill]) =>
      (selected && /selectionBackground/i.test(id) ? [selected] : inks)
        .filter((ink) => !(contrast(ink, fill) >= 4.5))
        .map((ink) => `${ink} on ${id}: ${contrast(ink, fill).toFixed(2)}`),
    );
    expect([...new Set(faint)]).toEqual([]);
  },
);
