import { JSONPathEnvironment, JSONPathError } from "json-p3";
import { code, escapeUnprintable, sentence } from "../../core/issues/quoting.ts";
import type { Path } from "../../core/paths/path.ts";
import type { Json } from "../../core/plain-value.ts";
import { MAX_DEPTH } from "../../core/text/limits.ts";
import { checkCalls } from "./functions.ts";
import { QueryError } from "./query-error.ts";
import { isClosedString, type QueryToken } from "./tokens.ts";

const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 });

/** The paths of the matches of an RFC 9535 query. Throws a `QueryError`. */
export function runJsonPath(query: string, tokens: QueryToken[], value: Json): Path[] {
  for (const [index, token] of tokens.entries()) {
    const slip = commonSlip(token, tokens[index - 1], tokens[index + 1]);
    if (slip) throw new QueryError(slip, token);
  }
  checkCalls(tokens, "jsonpath");
  try {
    // Its other way to query spreads the matches into a call, and so overflows the stack on a long array.
    return Array.from(environment.lazyQuery(query, value), ({ location }) => location);
  } catch (error) {
    if (error instanceof RangeError)
      throw new QueryError("The query is too deep or too wide to run", { start: 0, end: query.length });
    if (!(error instanceof JSONPathError)) throw error;
    const at = tokens.find(({ end }) => end > error.token.index) ?? tokens.at(-1) ?? { start: 0, end: query.length };
    throw new QueryError(plainWords(error.message), at);
  }
}

/** The library words these for those who know its lexer. */
function commonSlip(
  token: QueryToken,
  before: QueryToken | undefined,
  after: QueryToken | undefined,
): string | undefined {
  const { kind, text } = token;
  if (kind === "string" && !isClosedString(token)) return "String has no closing quote";
  if (text === "=" || text === "===" || text === "!==")
    return `JSONPath compares with ${text === "!==" ? "`!=`" : "`==`"}`;
  if ((text === "." || text === "..") && !after) return `Expected a name or \`*\` after ${code(text)}`;
  if (text === "-" && before?.kind === "name" && before.end === token.start)
    return 'A name with `-` needs brackets and quotes, as in `["a-b"]`';
  if (kind !== "name" || before?.text === "." || before?.text === "..") return undefined;
  if (/^(?:and|or)$/i.test(text)) return `JSONPath writes ${code(text)} as ${/^a/i.test(text) ? "`&&`" : "`||`"}`;
  return `${code(text)} needs a dot before it, or quotes around it`;
}

/** The library ends each message with a piece of the query, and names its own kinds of token. */
function plainWords(message: string): string {
  const words = message
    .replace(/ \('(?:(?! \(').)*':\d+\)$/s, "")
    .replace(/'?TOKEN_EOF'?|'EOF'/g, "the end")
    .replace(/TOKEN_(\w+)/g, (_, kind: string) => kind.toLowerCase().replaceAll("_", " "));
  return escapeUnprintable(sentence(words));
}
