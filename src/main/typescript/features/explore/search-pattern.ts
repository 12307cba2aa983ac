/** Matches the query as plain text, in either case. The worker finds with it, and the page marks with it. */
export function searchPattern(query: string): RegExp {
  return new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
}
