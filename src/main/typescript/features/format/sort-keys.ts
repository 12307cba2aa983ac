import { unescapeLoosely } from "../../syntax/escapes.ts";
import { Char, isLineBreak } from "../../text/characters.ts";
import { commentEnd, isLineComment, isQuote, isSpace, stringEnd, wordEnd } from "./lenient-tokens.ts";

interface Member {
  name: string;
  /** From the comments above it to the end of its value. */
  body: string;
  /** The comments after its value, up to the end of that line. */
  remarks: string;
}

/** Orders the members of every object in a valid text by name. Duplicates keep their order, so the same one wins. */
export function sortKeys(text: string): string {
  const sorter = new Sorter(text);
  let sorted = sorter.trivia();
  while (!sorter.isDone) sorted += sorter.value() + sorter.trivia();
  return sorted;
}

class Sorter {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Whitespace and comments. */
  trivia(): string {
    const { text } = this;
    const start = this.at;
    while (!this.isDone && (isSpace(this.code) || this.code === Char.Slash)) {
      this.at = this.code === Char.Slash ? commentEnd(text, this.at) : this.at + 1;
    }
    return text.slice(start, this.at);
  }

  value(): string {
    if (this.code === Char.OpenBrace) return this.object();
    if (this.code !== Char.OpenBracket) return this.token();
    let array = this.take() + this.trivia();
    while (!this.isAt(Char.CloseBracket)) array += (this.isAt(Char.Comma) ? this.take() : this.value()) + this.trivia();
    return array + this.take();
  }

  private object(): string {
    const opening = this.take() + this.remarks(false);
    const members: Member[] = [];
    let above = this.trivia();
    let hasComma = false;
    while (!this.isAt(Char.CloseBrace)) {
      const key = this.token();
      let body = above + key + this.trivia() + this.take() + this.trivia() + this.value();
      let remarks = this.remarks(true);
      above = this.trivia();
      hasComma = this.isAt(Char.Comma);
      if (hasComma) {
        this.take();
        if ((remarks + above).trim() !== "") [body, remarks] = [body + remarks + above, ""];
        remarks += this.remarks(false);
        above = this.trivia();
      }
      members.push({ name: unescapeLoosely(isQuote(key.charCodeAt(0)) ? key.slice(1, -1) : key), body, remarks });
    }
    members.sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
    const last = hasComma ? -1 : members.length - 1;
    const lines = members.map(({ body, remarks }, index) => body + (index === last ? "" : ",") + remarks);
    return opening + lines.join("") + above + this.take();
  }

  /** The comments on the rest of this line. Before a member on the same line they are that member's, unless `isOwn`. */
  private remarks(isOwn: boolean): string {
    const { text } = this;
    const start = this.at;
    let end = start;
    let at = start;
    for (let code = text.charCodeAt(at); !isLineBreak(code); code = text.charCodeAt(at)) {
      if (code === Char.Slash) {
        const isLast = isLineComment(text, at);
        at = end = commentEnd(text, at);
        if (isLast) {
          this.at = end;
          return `${text.slice(start, end)}\n`;
        }
      } else if (isSpace(code)) {
        at++;
      } else {
        if (!isOwn && code !== Char.CloseBrace) end = start;
        break;
      }
    }
    this.at = end;
    return text.slice(start, end);
  }

  private get code(): number {
    return this.text.charCodeAt(this.at);
  }

  private isAt(code: Char): boolean {
    return this.code === code;
  }

  private take(): string {
    return this.text.charAt(this.at++);
  }

  private token(): string {
    const start = this.at;
    this.at = isQuote(this.code) ? stringEnd(this.text, start) : wordEnd(this.text, start);
    return this.text.slice(start, this.at);
  }
}
