import { type Command, oneOf, type SchemaSource, wholeNumber } from "../../platform/terminal/command.ts";
import { FILE_OPTIONS } from "../../platform/terminal/inputs.ts";

const REPORTERS = ["text", "json", "github", "sarif"] as const;
const OPTIONS = {
  reporter: { placeholder: "NAME", help: "text (the default), json, github or sarif", read: oneOf(REPORTERS) },
  "max-warnings": { placeholder: "N", help: "Fail if there are more warnings than this", read: wholeNumber() },
};

export function checkCommand(schemas: SchemaSource): Command {
  return {
    name: "check",
    usage: "check [PATH...]",
    summary: "Report mistakes",
    options: { ...FILE_OPTIONS, ...schemas.options, ...OPTIONS },
    async run(call) {
      const { reporter = "text", "max-warnings": maxWarnings = Number.POSITIVE_INFINITY } = call.read(OPTIONS);
      const { check } = await import("./command/run.ts");
      return check(call, { schemas: await schemas.load(call), reporter, maxWarnings });
    },
  };
}
