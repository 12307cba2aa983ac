// The part of configuration mode that carries the option data. Import it dynamically.

export { checkConfiguration, readConfiguration } from "./check.ts";
export { configurationAdvice } from "./options.ts";
