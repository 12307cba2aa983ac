// Apart from place.ts, so that the published types do not lead to ANTLR's, which the package does not install.
import type { Path } from "../text/position.ts";
import { SourceText } from "../text/source-text.ts";
import { type ParseOptions, parse } from "../validate.ts";
import { placeAt } from "./place.ts";

export interface PathAtOffset {
  /** Where a name has yet to be typed, the object's own path. */
  path: Path;
  /** False on a member's name, and where one belongs. */
  inValue: boolean;
}

export function pathAt(text: string, offset: number, options: ParseOptions = {}): PathAtOffset {
  const { path, inValue } = placeAt(parse(text, options).root, new SourceText(text), offset);
  return { path, inValue };
}
