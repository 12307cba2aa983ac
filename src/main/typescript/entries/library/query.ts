export { type QueryMatch, query } from "../../features/query/query.ts";
export { QueryError } from "../../features/query/query-error.ts";
