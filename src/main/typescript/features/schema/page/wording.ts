const OBSTACLES: Record<Obstacle, string> = {
  syntax: "syntax errors",
  "invalid-schema": "it is broken",
  "unresolved-ref": "unresolved $ref",
  "ref-loop": "$ref loop",
  endless: "$ref loop, or too deep",
  slow: "stopped for time",
  failed: "its checker failed",
};

/** The same, with how the text stands against the schema. */
export function schemaVerdictWords(report: Report): { title: string; detail: string } {
  const { verdict, errors, warnings, hasMore, schema } = report;
  if (verdict === "empty" || schema.state === "off") return verdictWords(report);
  const ownErrors = errors - schema.errors;
  const { title, detail } = verdictWords({
    ...report,
    verdict: ownErrors > 0 ? "invalid" : "valid",
    errors: ownErrors,
    hasMore: hasMore && ownErrors + warnings > 0 && schema.errors === 0,
  });
  const withDetail = (words: string): { title: string; detail: string } => ({
    title,
    detail: (ownErrors > 0 ? [detail, words] : [words, detail]).filter(Boolean).join(", "),
  });
  if (schema.state === "pending") return withDetail("checking the schema…");
  if (schema.state === "syntax") return withDetail("schema not checked until the syntax is valid");
  if (schema.state !== "checked") return withDetail(`schema not checked: ${OBSTACLES[schema.state]}`);
  const found = `${hasMore ? "at least " : ""}${counted(schema.errors, "schema error")}`;
  if (schema.errors > 0) return withDetail(ownErrors > 0 ? found : `with ${found}`);
  // The broken lines of JSON Lines were passed over.
  return withDetail(ownErrors > 0 ? "no schema errors in what could be read" : "matches the schema");
}

/** Why the text is not checked against the schema, if that is so. */
export function obstacleWords(state: SchemaReport["state"]): string | undefined {
  return OBSTACLES[state as Obstacle];
}

