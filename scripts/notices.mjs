import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "./packages.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|thirdpartynotices)/i;

/** The licences of this project and of every package that the bundled files come from. */
export function licenceNotices(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => file.match(PACKAGE_FOLDER) ?? []));
  return [".", ...[...folders].sort()].map(noticeOf).join(`\n\n${"=".repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license } = readManifest(folder);
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
