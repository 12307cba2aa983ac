#!/usr/bin/env node
// Each command's code loads when it is needed: starting up is most of the time that one small file takes.
import { type Call, readCall } from "../platform/terminal/arguments.ts";
import { complain, Exit, print, survivePipeClosing, UsageError } from "../platform/terminal/terminal.ts";

async function run(call: Call): Promise<Exit> {
  switch (call.command) {
    case "check":
      return (await import("../features/check/command.ts")).check(call);
    case "format":
      return (await import("../platform/terminal/rewriting.ts")).formatFiles(call);
    case "fix":
      return (await import("../platform/terminal/rewriting.ts")).fixFiles(call);
    case "query":
      return (await import("../features/query/command.ts")).queryFile(call);
    case "serve":
      return (await import("../features/serve/command.ts")).serve(call);
    default:
      print((await import("../platform/terminal/help.ts"))[call.command]());
      return Exit.Fine;
  }
}

async function main(): Promise<void> {
  survivePipeClosing();
  try {
    process.exitCode = await run(readCall(process.argv.slice(2)));
  } catch (error) {
    // Node would exit with 1, which here means that the input has errors.
    if (error instanceof UsageError) complain(error.message);
    else console.error(error);
    process.exitCode = Exit.Unusable;
  }
}

void main();
