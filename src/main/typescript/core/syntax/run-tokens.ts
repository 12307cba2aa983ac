import type { Span } from "../text/position.ts";
import type { RunIndex } from "./clean/run-index.ts";
import { Lexer } from "./lexer.ts";
import { END, isOpener, isTrivia, RunToken, type SourceToken } from "./token.ts";

/** The tokens of one clean item. What a container holds stays one opaque token. */
export function cleanItemTokens(index: RunIndex, item: Span, isMember: boolean): SourceToken[] {
  const lexer = new Lexer(index.text, item.end);
  const tokens: SourceToken[] = [];
  for (let at = item.start; tokens.length < (isMember ? 3 : 1); ) {
    const token = lexer.next(at);
    if (!isTrivia(token.type)) tokens.push(token);
    at = token.end;
  }
  const value = tokens.at(-1) as SourceToken;
  if (!isOpener(value.type)) return tokens;
  const inside = index.stretchInside(value.start);
  if (inside) tokens.push(new RunToken(inside));
  tokens.push(lexer.tokenAt(item.end - 1));
  return tokens;
}

/** The same tokens with every run spelt out, so that the grammar reads everything. */
export function withoutRuns(index: RunIndex, tokens: readonly SourceToken[]): SourceToken[] {
  return tokens.flatMap((token) => {
    if (!(token instanceof RunToken)) return [token];
    const lexer = new Lexer(index.text, token.end);
    const inside: SourceToken[] = [];
    for (let next = lexer.next(token.start); next.type !== END; next = lexer.next(next.end)) inside.push(next);
    return inside;
  });
}
