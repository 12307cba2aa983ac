export { Refusal, Remarks } from "./data.ts";
export { freeName, writeCsv } from "./formats/csv-out.ts";
export { readJson } from "./formats/json.ts";
