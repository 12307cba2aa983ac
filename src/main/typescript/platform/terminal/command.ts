// What a feature's `command.ts` declares. The arguments are parsed, and the help is written, from these declarations.
// All of them load at every start, which is most of the time that a small file takes, so `run` imports its code itself.
import type { Schema } from "../../core/validate.ts";
import { type Exit, UsageError } from "./terminal.ts";

export interface Command {
  name: string;
  /** What follows "jsonproof" in the help. */
  usage: string;
  summary: string;
  options: Options;
  run(call: Call): Promise<Exit>;
}

/** By name, without the dashes, in the order of the help. */
export type Options = Record<string, Option<unknown>>;

export interface Option<Value> {
  /** What stands for its value in the help. A flag has none. */
  placeholder?: string;
  /** Left out where the command's usage says it all. */
  help?: string;
  /** An option that must be given too. */
  needs?: string;
  /** An option that must not be given too. */
  excludes?: string;
  /** Throws a `UsageError` for a bad word. Of several words the last counts, unless the option takes `all`. */
  read(word: string, flag: string, all: string[]): Value;
}

export interface Call {
  /** What is left of the arguments without the command and its options. */
  words: string[];
  /** The values of those of these options that were given. */
  read<Some extends Options>(options: Some): { [Name in keyof Some]?: ReturnType<Some[Name]["read"]> };
}

/** Options that choose a schema, which one feature declares and another's command takes. */
export interface SchemaSource {
  options: Options;
  load(call: Call): Promise<Schema | undefined>;
}

export function flag(help: string): Option<true> {
  return { help, read: () => true };
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): Option<Choice>["read"] {
  return (word, flag) => {
    const choice = choices.find((choice) => choice === word);
    if (choice === undefined) throw new UsageError(`${flag} must be one of ${choices.join(", ")}, not "${word}"`);
    return choice;
  };
}

export function wholeNumber(most = Number.POSITIVE_INFINITY): (word: string, flag: string) => number {
  return (word, flag) => {
    if (/^\d+$/.test(word) && Number(word) <= most) return Number(word);
    const range = Number.isFinite(most) ? ` from 0 to ${most}` : "";
    throw new UsageError(`${flag} must be a whole number${range}, not "${word}"`);
  };
}
