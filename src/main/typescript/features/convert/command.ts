import { type Command, type Options, oneOf, wholeNumber } from "../../platform/terminal/command.ts";
import { INPUT_OPTIONS } from "../../platform/terminal/inputs.ts";
import { UsageError } from "../../platform/terminal/terminal.ts";
import { FORMAT_NAMES, type Source, TARGETS } from "./names.ts";

const OPTIONS = {
  to: { placeholder: TARGETS.join("|"), help: "The format to print", read: oneOf(TARGETS) },
  from: {
    placeholder: "FORMAT",
    help: "A dialect, yaml or csv. Chosen by the file's name unless given",
    read: oneOf(Object.keys(FORMAT_NAMES) as Source[]),
  },
  delimiter: {
    placeholder: ",|;|tab",
    help: "Between the cells of CSV that is read",
    read: (...given) => oneOf([",", ";", "|", "tab"])(...given).replace("tab", "\t"),
  },
  header: { placeholder: "N", help: "The row of CSV that has the names, or 0 for none", read: wholeNumber() },
  decimal: { placeholder: ".|,", help: "The decimal mark of CSV that is read", read: oneOf([".", ","] as const) },
} satisfies Options;

export const convertCommand: Command = {
  name: "convert",
  usage: "convert [FILE]",
  summary: "Convert among JSON, JSON Lines, YAML and CSV, and print the result",
  options: { ...INPUT_OPTIONS, ...OPTIONS },
  async run(call) {
    const { to, ...others } = call.read(OPTIONS);
    if (!to || call.words.length > 1)
      throw new UsageError("convert takes at most one file and --to, as in: jsonproof convert a.yaml --to json");
    return (await import("./command/run.ts")).convertFile(call, { to, ...others });
  },
};
