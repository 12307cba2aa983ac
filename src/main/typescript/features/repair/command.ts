import { type Command, flag } from "../../platform/terminal/command.ts";
import { FILE_OPTIONS } from "../../platform/terminal/inputs.ts";

const OPTIONS = { guess: flag("Apply guesses too"), write: flag("Replace the files") };

export const fixCommand: Command = {
  name: "fix",
  usage: "fix [PATH...]",
  summary: "Apply the fixes that are certain, and print the result",
  options: { ...FILE_OPTIONS, ...OPTIONS },
  async run(call) {
    const { guess = false, write = false } = call.read(OPTIONS);
    return (await import("./command/run.ts")).fixFiles(call, { guesses: guess, willSave: write });
  },
};
