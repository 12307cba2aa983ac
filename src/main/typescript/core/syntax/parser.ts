import { BailErrorStrategy, BufferedTokenStream, ListTokenSource, type ParserRuleContext } from "antlr4ng";
import { JSONParser } from "../../../antlr/generated/JSONParser.ts";
import { checkpoint } from "../text/interruption.ts";
import { END, SourceToken } from "./token.ts";

export const Rule: typeof JSONParser = JSONParser;

/**
 * Parses the reader's tokens, handing over each rule's context as soon as it is complete, children
 * before parents. The caller can so transform and drop a parse tree that would not fit in memory whole.
 */
export function parseTokens(
  tokens: SourceToken[],
  start: "document" | "member" | "value",
  onRule: (context: ParserRuleContext) => void,
): void {
  const end = tokens.at(-1)?.end ?? 0;
  const parser = new ReportingParser(
    new BufferedTokenStream(new ListTokenSource([...tokens, new SourceToken(END, end, end)])),
  );
  parser.onRule = onRule;
  parser.errorHandler = NO_RECOVERY;
  parser.removeErrorListeners();
  parser[start]();
}

/** The reader has done the recovery: a parse error here is a bug, and throws. */
const NO_RECOVERY = new BailErrorStrategy();

class ReportingParser extends JSONParser {
  onRule: ((context: ParserRuleContext) => void) | undefined;

  override exitRule(): void {
    const { context } = this;
    super.exitRule();
    // Once this throws, it does so for each enclosing rule too, so none is handed over incomplete.
    checkpoint();
    if (context) this.onRule?.(context);
  }
}
