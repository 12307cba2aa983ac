export {
  JSONArray,
  JSONBoolean,
  JSONMember,
  JSONNull,
  JSONNumber,
  JSONObject,
  JSONString,
  JSONValue,
  Node,
} from "./ast/nodes.ts";
export { type Decoded, type DecodeOptions, decode } from "./features/decode.ts";
export { type FormatOptions, format } from "./features/format/format.ts";
export { InvalidJsonError } from "./features/invalid-json.ts";
export { locate } from "./features/paths/locate.ts";
export type { Path } from "./features/paths/path.ts";
export { type PathAtOffset, pathAt } from "./features/paths/place.ts";
export { type RepairOptions, type RepairResult, repair } from "./features/repair.ts";
export { type Token, type TokenType, tokenize } from "./features/tokenize.ts";
export {
  type ParseOptions,
  type ParsingResult,
  parse,
  type ValidateOptions,
  type ValidationResult,
  validate,
} from "./features/validate.ts";
export type { Dialect } from "./issues/dialect.ts";
export type { Fix, Issue } from "./issues/issue.ts";
export type { Edit } from "./text/edit.ts";
export type { Point, Position } from "./text/position.ts";
