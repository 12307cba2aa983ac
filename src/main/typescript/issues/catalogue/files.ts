import type { Span } from "../../text/position.ts";
import { defineIssues } from "../finding.ts";

export const fileIssues = defineIssues("lexical", "error", {
  "not-utf8": (at: Span) => ({ at, message: "The file is not UTF-8: the bytes here are in some other encoding" }),
});
