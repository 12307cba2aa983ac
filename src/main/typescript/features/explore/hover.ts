// This runs on the page, where advice from any worker can meet the hover target. It must not import the parser.

import { excerpt } from "../../core/issues/quoting.ts";
import type { Advice } from "../../platform/documents/feature.ts";
import type { HoverTarget } from "./hover-target.ts";

const LONGEST_DESCRIPTION = 1000;
const MOST_CHOICES = 12;

/** All of it is plain text. */
export interface Hover {
  path: string;
  /** The type and the size. */
  facts: string;
  preview: string | undefined;
  notes: string[];
}

export function hoverOf({ path, value }: HoverTarget, advice?: Advice): Hover {
  return {
    path,
    facts: value ? [value.type, value.size].filter(Boolean).join(", ") : "no value",
    preview: value?.text,
    notes: advice ? notesOf(advice, value?.text) : [],
  };
}

function notesOf({ description, choices }: Advice, spelling: string | undefined): string[] {
  const spelt = choices.map(({ value }) => JSON.stringify(value));
  const meaning = choices[spelt.indexOf(spelling ?? "")]?.description;
  const listed = spelt.slice(0, MOST_CHOICES).map((choice) => excerpt(choice));
  const notes = [
    description,
    meaning && `${spelling}: ${meaning}`,
    choices.length > 1 && `Choices: ${listed.join(", ")}${choices.length > listed.length ? ", …" : ""}`,
  ];
  return notes.flatMap((note) => {
    if (!note) return [];
    return note.length > LONGEST_DESCRIPTION ? `${note.slice(0, LONGEST_DESCRIPTION)}…` : note;
  });
}
