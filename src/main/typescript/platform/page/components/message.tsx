import type { JSX } from "preact";
import { messagePieces } from "./message-pieces.ts";

/** A message or a fix's title, with its pieces of source drawn as code. */
export function Message({ text }: { text: string }): JSX.Element {
  return (
    <>
      {messagePieces(text).map((piece, index) => (piece.isCode ? <code key={index}>{piece.text}</code> : piece.text))}
    </>
  );
}

export function GuessTag(): JSX.Element {
  return (
    <span class="guess-tag" title="A guess at what was meant: check the result">
      guess
    </span>
  );
}
