export { TextWriter } from "./text-writer.ts";
