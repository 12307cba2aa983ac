import { expect, test } from "vitest";
import { PALETTES } from "../../../main/typescript/page/theme/palettes.ts";

const TYPES = ["string", "number", "boolean", "null", "object", "array"];
const INKS = [...TYPES, "text", "muted", "accent", "escape", "valid", "warning", "error"];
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

function contrast(...colours) {
  const levels = colours.map((colour) => luminance(colour) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

test.each(Object.entries(PALETTES))("all text has 4.5:1 contrast in %s", (_, palette) => {
  expect(PAIRS.filter(([ink, ground]) => !(contrast(palette[ink], palette[ground]) >= 4.5))).toEqual([]);
});
