// What a file's name or path says about it, for the page and the command line alike. Letter case does not count.
import type { Dialect } from "./issues/dialect.ts";

/** Each entry is a name, in which `*` stands for any characters but a slash. It may start with folders. */
function named(entries: string): RegExp {
  const patterns = entries.split(/\s+/).map((entry) => entry.replaceAll(".", "\\.").replaceAll("*", "[^/]*"));
  return new RegExp(`(?:^|/)(?:${patterns.join("|")})$`, "i");
}

const BY_NAME: [RegExp, Dialect][] = [
  [named("*.json5"), "json5"],
  [named("*.jsonl *.ndjson *.ldjson *.jsonlines"), "jsonl"],
  // Files whose own tools allow comments.
  [
    named(`*.jsonc *.code-workspace *.code-snippets *.code-profile
      tsconfig.json tsconfig.*.json tsconfig-*.json jsconfig.json jsconfig.*.json jsconfig-*.json tslint.json tsdoc.json tsdoc-metadata.json typedoc.json
      devcontainer.json .devcontainer.json devcontainer-feature.json api-extractor.json api-documenter.json rush.json
      *.eslintrc.json .eslintrc .babelrc .babelrc.json babel.config.json .jshintrc .jshintrc.json .jscsrc .jscsrc.json .jslintrc
      .swcrc .swcrc.json .hintrc .hintrc.json .oxlintrc.json .oxfmtrc.json .markdownlint.json .mocharc.json .ember-cli
      deno.json turbo.json nx.json project.json dprint.json .dprint.json cspell.json .cspell.json pyrightconfig.json .luaurc bun.lock
      appsettings*.json launchsettings.json jsonproof.json *language-configuration.json *-color-theme.json *-icon-theme.json
      .vscode/*.json .zed/*.json .cursor/*.json zed/settings.json zed/keymap.json zed/tasks.json
      user/settings.json user/keybindings.json user/tasks.json user/snippets/*.json
      *.sublime-settings *.sublime-project *.sublime-workspace *.sublime-keymap *.sublime-commands *.sublime-menu *.sublime-build`),
    "jsonc",
  ],
];

const JSON_BY_OTHER_NAMES =
  named(`*.geojson *.topojson *.har *.ipynb *.webmanifest *.webapp *.avsc *.jsonld *.sarif *.gltf *.jwk *.jwks
  *.tfstate *.tfstate.backup *.arb *.importmap *.xcstrings *.mcmeta *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map
  composer.lock pipfile.lock flake.lock deno.lock module.bazel.lock package.resolved
  .all-contributorsrc .arcconfig .bowerrc .c8rc .nycrc .htmlhintrc .watchmanconfig .tern-project`);

/** Other JSON is mostly written by a tool, in a layout of its own. */
const WRITTEN_BY_HAND = named(`*.json *.jsonc *.json5 *.jsonl *.ndjson *.ldjson *.code-workspace *.code-snippets
  .eslintrc .babelrc .jshintrc .swcrc .hintrc .jscsrc`);
const EXPANDED_BY_ITS_TOOL = named("package.json package-lock.json composer.json composer.lock *.importmap");

function portable(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Undefined where the name implies none. */
export function dialectOfFile(path: string): Dialect | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(portable(path)))?.[1];
}

/** Whether a search of a folder takes the file: to check it, or to rewrite it. */
export function isJsonFile(path: string, toRewrite: boolean): boolean {
  if (WRITTEN_BY_HAND.test(portable(path))) return true;
  return !toRewrite && (dialectOfFile(path) !== undefined || JSON_BY_OTHER_NAMES.test(portable(path)));
}

/** A package manager writes it with every item on a line, and would undo any other layout. */
export function staysExpanded(path: string): boolean {
  return EXPANDED_BY_ITS_TOOL.test(portable(path));
}
