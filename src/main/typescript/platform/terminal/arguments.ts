import { parseArgs } from "node:util";
import { encodingNamed } from "../../core/decoding/decoder.ts";
import { DIALECT_NAMES, type Dialect } from "../../core/issues/dialect.ts";
import { WIDEST_INDENT } from "../../core/text/limits.ts";
import { DRAFT_URIS, type Draft } from "../../features/schema/drafts.ts";
import { UsageError } from "./terminal.ts";

export interface Call {
  command: Command | "help" | "version";
  /** Paths, after the query where the command has one. */
  words: string[];
  dialect: Dialect | undefined;
  encoding: string | undefined;
  port: number;
  schema: string | undefined;
  draft: Draft | undefined;
  assertFormats: boolean;
  reporter: (typeof REPORTERS)[number];
  maxWarnings: number;
  indent: number | "\t";
  sortKeys: boolean;
  guesses: boolean;
  /** What is done with a changed text. */
  output: "print" | "write" | "check";
}

type Command = keyof typeof OPTIONS;

const REPORTERS = ["text", "json", "github"] as const;
const DEFAULT_PORT = 3000;
const TEXT = { type: "string" } as const;
const FLAG = { type: "boolean" } as const;
const READING = { dialect: TEXT, encoding: TEXT };
const OPTIONS = {
  serve: { port: TEXT },
  check: { ...READING, schema: TEXT, draft: TEXT, "no-formats": FLAG, reporter: TEXT, "max-warnings": TEXT },
  format: { ...READING, indent: TEXT, minify: FLAG, "sort-keys": FLAG, write: FLAG, check: FLAG },
  fix: { ...READING, guess: FLAG, write: FLAG },
  query: READING,
};

/** Throws a `UsageError` that says what is wrong with the call. */
export function readCall(words: string[]): Call {
  const [first = "serve"] = words;
  const isNamed = !first.startsWith("-");
  const command = isNamed ? first : "serve";
  if (command !== "help" && !Object.hasOwn(OPTIONS, command)) {
    throw new UsageError(`There is no command "${command}". To check a file: jsonproof check ${command}`);
  }
  const { values, positionals } = parse(
    command === "help" ? "serve" : (command as Command),
    isNamed ? words.slice(1) : words,
  );
  const text = (name: string): string | undefined => values[name] as string | undefined;
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined => {
    const value = text(name);
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    throw new UsageError(`--${name} must be one of ${choices.join(", ")}, not "${value}"`);
  };
  const count = (name: string, most: number): number | undefined => {
    const value = text(name);
    if (value === undefined || (/^\d+$/.test(value) && Number(value) <= most))
      return value === undefined ? value : Number(value);
    throw new UsageError(
      `--${name} must be a whole number${Number.isFinite(most) ? ` from 0 to ${most}` : ""}, not "${value}"`,
    );
  };

  for (const [one, other] of [
    ["write", "check"],
    ["minify", "indent"],
  ] as const) {
    if (values[one] && values[other]) throw new UsageError(`--${one} and --${other} cannot be used together`);
  }
  const needsSchema = ["draft", "no-formats"].find((name) => values[name] && values.schema === undefined);
  if (needsSchema) throw new UsageError(`--${needsSchema} needs --schema`);
  const label = text("encoding");
  const encoding = label === undefined ? undefined : encodingNamed(label);
  if (label !== undefined && !encoding) {
    throw new UsageError(`No encoding is known as "${label}". Try utf-8, utf-16le, windows-1252 or shift_jis`);
  }
  return {
    command: values.help ? "help" : values.version ? "version" : (command as Call["command"]),
    words: positionals,
    dialect: choice("dialect", Object.keys(DIALECT_NAMES) as Dialect[]),
    encoding,
    port: count("port", 65_535) ?? DEFAULT_PORT,
    schema: text("schema"),
    draft: choice("draft", Object.keys(DRAFT_URIS) as Draft[]),
    assertFormats: !values["no-formats"],
    reporter: choice("reporter", REPORTERS) ?? "text",
    maxWarnings: count("max-warnings", Number.POSITIVE_INFINITY) ?? Number.POSITIVE_INFINITY,
    indent: values.minify ? 0 : text("indent") === "tab" ? "\t" : (count("indent", WIDEST_INDENT) ?? 2),
    sortKeys: values["sort-keys"] === true,
    guesses: values.guess === true,
    output: values.write ? "write" : values.check ? "check" : "print",
  };
}

function parse(command: Command, args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const options = { ...OPTIONS[command], help: { ...FLAG, short: "h" }, version: { ...FLAG, short: "v" } };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.?\n|\. /);
    throw new UsageError(`${reason} for "${command}". See jsonproof --help`);
  }
}
