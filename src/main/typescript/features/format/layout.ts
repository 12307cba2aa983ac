import { Char, isLineBreak } from "../../text/characters.ts";
import { commentEnd, isLineComment, isQuote, isSpace, startsLine, stringEnd, wordEnd } from "./lenient-tokens.ts";
import { TextWriter } from "./text-writer.ts";

export interface Style {
  /** One level of indentation. Empty to put all on one line. */
  indent: string;
  lineBreak: string;
  /** A space follows each comma and colon, also on one line. */
  isSpaced: boolean;
  /** JSON Lines: each record keeps its line. */
  keepsRecords: boolean;
}

/** What goes before the next token. */
enum Gap {
  None,
  Space,
  /** After an opener: a line, unless the closer comes next. */
  Opened,
  Line,
  /** After a line comment, which must end even where all else is on one line. */
  ForcedLine,
}

const CHARACTERS_PER_PROGRESS = 1 << 22;

/** Copies each token of a valid text, with new whitespace between them. */
export function layOut(text: string, style: Style, onProgress?: (share: number) => void): string {
  const { indent, lineBreak, isSpaced, keepsRecords } = style;
  const isBlock = indent !== "";
  const afterComma = isBlock ? Gap.Line : isSpaced ? Gap.Space : Gap.None;
  const out = new TextWriter();
  let margins = lineBreak;
  let depth = 0;
  let gap: Gap = Gap.None;
  let isFirst = true;
  let nextProgress = CHARACTERS_PER_PROGRESS;

  const newLine = (): void => {
    const length = lineBreak.length + depth * indent.length;
    while (margins.length < length) margins += indent;
    out.copy(margins, 0, length);
  };

  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      if (keepsRecords && !isFirst && isLineBreak(code)) gap = Gap.ForcedLine;
      at++;
      continue;
    }
    if (code === Char.Slash) {
      // A comment stays on its own line, or beside the token that it follows.
      const end = commentEnd(text, at);
      const isAlone = !isFirst && (gap === Gap.ForcedLine || (isBlock && startsLine(text, at)));
      if (isAlone) newLine();
      else if (!isFirst && isSpaced) out.unit(Char.Space);
      out.copy(text, at, end);
      if (isLineComment(text, at)) gap = Gap.ForcedLine;
      else if (isAlone || gap === Gap.Opened || (isFirst && isBlock)) gap = isBlock ? Gap.Line : Gap.None;
      else if (gap === Gap.None && isSpaced) gap = Gap.Space;
      isFirst = false;
      at = end;
      continue;
    }

    const isCloser = code === Char.CloseBrace || code === Char.CloseBracket;
    const isSeparator = code === Char.Comma || code === Char.Colon;
    if (isCloser) depth--;
    if (gap === Gap.ForcedLine || (isBlock && !isSeparator && (isCloser ? gap !== Gap.Opened : gap >= Gap.Opened)))
      newLine();
    else if (gap === Gap.Space && !isCloser && !isSeparator) out.unit(Char.Space);
    isFirst = false;

    if (isCloser || isSeparator || code === Char.OpenBrace || code === Char.OpenBracket) {
      out.unit(code);
      at++;
      if (code === Char.Comma) gap = afterComma;
      else if (code === Char.Colon) gap = isSpaced ? Gap.Space : Gap.None;
      else gap = isCloser ? Gap.None : Gap.Opened;
      if (gap === Gap.Opened) depth++;
    } else {
      const end = isQuote(code) ? stringEnd(text, at) : wordEnd(text, at);
      out.copy(text, at, end);
      gap = Gap.None;
      at = end;
      if (at > nextProgress) {
        onProgress?.(at / text.length);
        nextProgress = at + CHARACTERS_PER_PROGRESS;
      }
    }
  }
  return out.finish();
}
