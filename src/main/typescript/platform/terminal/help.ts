import { readFileSync } from "node:fs";
import { packageFile } from "./package-file.ts";

export function help(): string {
  return `Checks JSON, and names each mistake in plain words at its place.

  jsonproof [serve] [--port N]    Serve the editor on this machine (port 3000; 0 for any free one)

  jsonproof check [PATH...]       Report mistakes
    --schema FILE                 Also check against a JSON Schema
    --draft DRAFT                 For a schema that names none: 4, 6, 7, 2019-09 or 2020-12 (default)
    --no-formats                  Do not check the schema's formats
    --reporter text|json|github   How to report (default text)
    --max-warnings N              Fail if there are more warnings than this

  jsonproof format [PATH...]      Change whitespace only, and print the result
    --indent N|tab                Spaces for each level (default 2)
    --minify                      No whitespace
    --sort-keys                   Order members by name
    --write                       Replace the files
    --check                       Fail if a file would change

  jsonproof fix [PATH...]         Apply the fixes that are certain, and print the result
    --guess                       Apply guesses too
    --write                       Replace the files

  jsonproof query QUERY [FILE]    Print the answer to a JSONPath, a JSON Pointer or an expression

A PATH is a file, a folder or a glob. With none, or with -, standard input is read.

  --dialect json|jsonc|json5|jsonl   Chosen by each file's name unless given
  --encoding NAME                    Such as windows-1252. UTF-8, UTF-16 and UTF-32 are detected
  -h, --help    -v, --version

Exit status: 0 fine, 1 the input has errors, 2 the call or a file could not be used.
`;
}

export function version(): string {
  return `${(JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version}\n`;
}
