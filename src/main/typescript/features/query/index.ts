export { orderOf } from "./comparing.ts";
export { QueryError } from "./query-error.ts";
export { Queryable } from "./queryable.ts";
export { languageOf } from "./syntax/tokens.ts";
export { childrenOf, type Found, scalarOf, type Value } from "./values.ts";
