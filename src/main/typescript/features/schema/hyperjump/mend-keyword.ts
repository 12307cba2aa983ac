import { addKeyword, getKeyword, type Keyword } from "@hyperjump/json-schema/experimental";

export const KEYWORD_PREFIX = "https://json-schema.org/keyword/";

/** Replaces part of one of Hyperjump's keywords. The library is bundled, so no other user of it is touched. */
export function mendKeyword<Compiled>(name: string, parts: Partial<Keyword<Compiled>>): void {
  addKeyword({ ...getKeyword<Compiled>(KEYWORD_PREFIX + name), ...parts });
}
