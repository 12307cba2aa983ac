export { formatValid } from "./format.ts";
export { TextWriter } from "./text-writer.ts";
