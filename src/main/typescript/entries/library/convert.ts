export { type ConvertOptions, type ConvertResult, convert } from "../../features/convert/convert.ts";
