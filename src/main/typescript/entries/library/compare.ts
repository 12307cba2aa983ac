export {
  type Change,
  type CompareOptions,
  type CompareResult,
  compare,
  createPatch,
  type Place,
} from "../../features/compare/compare.ts";
