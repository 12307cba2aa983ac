import { toJavaScript, toJsonPath, toPointer } from "../../core/paths/path.ts";
import { isJsonObject, type Json } from "../../core/plain-value.ts";
import { children, type Located } from "./resolve.ts";

export interface QueryExample {
  query: string;
  description: string;
}

const MOST_VISITED = 300;
const LONGEST_EXAMPLE = 60;

/** A few queries that have an answer in this document, one of each kind where it allows. */
export function examplesFor(root: Json): QueryExample[] {
  const values: Located[] = [{ value: root, path: [] }];
  for (const owner of values) {
    if (values.length < MOST_VISITED) values.push(...children([owner], Array.isArray(owner.value) ? 1 : 40));
  }
  const lists = values.filter(({ value }) => Array.isArray(value) && value.length > 0);
  const list = lists.find(({ value }) => isJsonObject((value as Json[])[0])) ?? lists[0];
  const scalars = values.filter(({ value, path }) => path.length > 0 && (typeof value !== "object" || value === null));
  const leaf = scalars.find(({ path }) => path.length > 1) ?? scalars[0];
  const examples: [query: string, description: string][] = [];
  if (list) examples.push(...listExamples(list));
  else if (leaf) examples.push([toJsonPath(leaf.path), "One value, by JSONPath"]);
  if (typeof leaf?.path.at(-1) === "string")
    examples.push([`$..${toJsonPath(leaf.path.slice(-1)).replace(/^\$\.?/, "")}`, "A name at any depth"]);
  if (leaf) examples.push([toPointer(leaf.path), "One value, by JSON Pointer"]);
  if (!list) examples.push(isJsonObject(root) ? ["count(root)", "How many members"] : ["$", "The whole document"]);
  return examples.flatMap(([query, description]) =>
    query.length <= LONGEST_EXAMPLE && !/\p{Cc}|\\ud/u.test(query) ? [{ query, description }] : [],
  );
}

function listExamples({ value, path }: Located): [string, string][] {
  const items = value as Json[];
  const [jsonPath, variable] = [
    toJsonPath(path),
    toJavaScript(path, "root").replace(/^root\.(?!(?:true|false|null)\b)/, ""),
  ];
  const fields = Object.entries(isJsonObject(items[0]) ? items[0] : {});
  const isNumber = (name: string): boolean => items.every((item) => isJsonObject(item) && Number.isFinite(item[name]));
  const [name] = fields[0] ?? [];
  const [amount, first] = fields.findLast(([field]) => isNumber(field)) ?? [];
  const stepTo = (field: string): string => toJsonPath([field]).slice(1);
  const examples: [string, string][] = [
    [`${jsonPath}[*]${name === undefined ? "" : stepTo(name)}`, "From every item, by JSONPath"],
  ];
  if (amount !== undefined)
    examples.push([`${jsonPath}[?@${stepTo(amount)} >= ${first}]`, "The items that pass a test"]);
  // An expression has no `$` in a name.
  if (!variable.includes("$")) {
    examples.push(
      amount === undefined
        ? [`count(${variable})`, "How many items"]
        : [`sum(${variable}[*]${stepTo(amount)})`, "A total, by expression"],
    );
  }
  return examples;
}
