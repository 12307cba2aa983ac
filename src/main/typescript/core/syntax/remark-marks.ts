/** How other languages start a comment, where the lexer does not know it for one. Round brackets make a note too. */
const MARKED = /^(?:[;%]|--|<-|←|REM\s|\(\*|\(.*\)$)/;

/** Whether some text that runs to the end of its line is marked as a comment. */
export function isRemark(text: string): boolean {
  return text.length > 3 && MARKED.test(text);
}
