// The part of configuration mode that carries the option data. Import it dynamically.
export { configurationAdvice } from "./advice.ts";
export { checkConfiguration } from "./check.ts";
export { readConfiguration } from "./read.ts";
