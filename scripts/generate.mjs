// Regenerates the lexer and parser from the grammar. This alone needs Java.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "./packages.mjs";

const GRAMMAR_FOLDER = "src/main/antlr";
const GENERATED_FOLDER = join(GRAMMAR_FOLDER, "generated");
const scratch = mkdtempSync(join(tmpdir(), "jsonproof-antlr-"));

try {
  const options = ["-Dlanguage=TypeScript", "-no-listener", "-no-visitor", "-Werror", "-o", scratch, "-lib", scratch];
  // The generated files name their grammar by the path it was given, so that path is kept bare.
  runCommand("antlr4ng-cli", "antlr4ng", [...options, "JSONLexer.g4", "JSONParser.g4"], { cwd: GRAMMAR_FOLDER });
  const files = readdirSync(scratch).filter((file) => file.endsWith(".ts"));
  if (files.length < 2) throw new Error("ANTLR did not write both the lexer and the parser. Is Java installed?");
  rmSync(GENERATED_FOLDER, { recursive: true, force: true });
  mkdirSync(GENERATED_FOLDER);
  for (const file of files) {
    writeFileSync(join(GENERATED_FOLDER, file), readFileSync(join(scratch, file), "utf8").replaceAll("\r\n", "\n"));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
