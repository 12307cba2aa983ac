import { WIDEST_INDENT } from "../../core/text/limits.ts";
import { type Command, flag, type Options, wholeNumber } from "../../platform/terminal/command.ts";
import { FILE_OPTIONS } from "../../platform/terminal/inputs.ts";

const OPTIONS = {
  indent: {
    placeholder: "N|tab",
    help: "Spaces for each level (default 2)",
    read: (word, flag) => (word === "tab" ? "\t" : wholeNumber(WIDEST_INDENT)(word, flag)),
  },
  width: {
    placeholder: "N",
    help: "Keep on one line what fits in N columns, as Prettier does",
    excludes: "minify",
    read: wholeNumber(),
  },
  minify: { ...flag("No whitespace"), excludes: "indent" },
  "sort-keys": flag("Order members by name"),
  write: { ...flag("Replace the files"), excludes: "check" },
  check: flag("Fail if a file would change"),
} satisfies Options;

export const formatCommand: Command = {
  name: "format",
  usage: "format [PATH...]",
  summary: "Change whitespace only, and print the result",
  options: { ...FILE_OPTIONS, ...OPTIONS },
  async run(call) {
    const {
      indent = call.project?.format.indent,
      width = call.project?.format.width,
      minify,
      "sort-keys": sortKeys,
      write,
      check,
    } = call.read(OPTIONS);
    const { formatFiles } = await import("./command/run.ts");
    return formatFiles(
      call,
      { indent: minify ? 0 : indent, width, sortKeys },
      write ? "write" : check ? "check" : "print",
    );
  },
};
