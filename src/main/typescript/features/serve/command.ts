import { type Command, wholeNumber } from "../../platform/terminal/command.ts";

const DEFAULT_PORT = 3000;
const OPTIONS = { port: { placeholder: "N", read: wholeNumber(65_535) } };

export const serveCommand: Command = {
  name: "serve",
  usage: "[serve] [--port N]",
  summary: `Serve the editor on this machine (port ${DEFAULT_PORT}; 0 for any free one)`,
  options: OPTIONS,
  run: async ({ words, read }) => (await import("./command/run.ts")).serve(words, read(OPTIONS).port ?? DEFAULT_PORT),
};
