import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { code, counted, escapeUnprintable, quoted } from "../../../core/issues/quoting.ts";
import { asJsonNumber } from "../../../core/syntax/number-spelling.ts";
import { MAX_DEPTH } from "../../../core/text/limits.ts";
import type { Span } from "../../../core/text/position.ts";
import { type Data, Refusal, type Remarks, START } from "../data.ts";
import { writeJson } from "./json.ts";

/** `uniqueKeys` takes time with the square of a map's size, and merging is done here. */
const OPTIONS = {
  schema: "core",
  uniqueKeys: false,
  merge: false,
  resolveKnownTags: false,
  intAsBigInt: true,
} as const;
const CORE_TAG = "tag:yaml.org,2002:";
const TAGS: Record<Data["type"], string[]> = {
  string: ["str"],
  number: ["int", "float"],
  boolean: ["bool"],
  null: ["null"],
  object: ["map"],
  array: ["seq"],
};
/** Aliases may make the data this many characters larger than its text. */
const MOST_EXPANSION = 20_000_000;

/** Several documents are an array. */
export function readYaml(text: string, remarks: Remarks): Data {
  // YAML allows a lone CR as a line end, and the parser does not.
  const tokens = [...new Parser().parse(text.replace(/\r(?!\n)/g, "\n"))];
  const documents = [...new Composer(OPTIONS).compose(tokens)];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error)
    throw new Refusal(
      "invalid-yaml",
      { start: Math.min(error.pos[0], text.length), end: Math.min(error.pos[1], text.length) },
      `Not valid YAML: ${escapeUnprintable(error.message)}`,
    );
  noteComments(tokens, remarks);
  const reader = new Reader(text, remarks);
  // A `---` at the end starts a document in which nothing is written.
  const isWritten = ({ contents: root }: (typeof documents)[number]): boolean =>
    !!root && (root.range[1] > root.range[0] || !!root.tag);
  const items = documents
    .slice(0, documents.findLastIndex(isWritten) + 1)
    .map(({ contents }) => reader.readDocument(contents));
  const [only, second] = items;
  if (!only) throw new Refusal("empty", START, "The document is empty");
  if (!second) return only;
  remarks.noted("assumed-list", second, `The ${counted(items.length, "document")} become the items of one array`);
  return { type: "array", items, ...START };
}

function noteComments(part: unknown, remarks: Remarks): void {
  if (typeof part !== "object" || part === null) return;
  const { type, offset = 0, source = "" } = part as Partial<CST.SourceToken> & { type?: string };
  const at = { start: offset, end: offset + source.length };
  if (type === "comment") remarks.lost("lost-comment", at, "This comment is left out");
  else if (/^%YAML\s+1\.1/.test(source) && String(type) === "directive")
    remarks.lost("assumed-version", at, "This is read as YAML 1.2, in which `no` and `22:30` are text");
  else for (const inner of Object.values(part)) noteComments(inner, remarks);
}

class Reader {
  readonly #text: string;
  readonly #remarks: Remarks;
  /** Undefined while the anchor's own node is being read. */
  readonly #anchors = new Map<string, { data: Data; size: number } | undefined>();
  #expansion = 0;

  constructor(text: string, remarks: Remarks) {
    this.#text = text;
    this.#remarks = remarks;
  }

  readDocument(root: ParsedNode | null): Data {
    this.#anchors.clear();
    return this.#read(root, START, 0);
  }

  #read(node: ParsedNode | null, near: Span, depth: number): Data {
    if (!node) return { type: "null", text: "null", start: near.start, end: near.end };
    const at = { start: node.range[0], end: node.range[1] };
    if (depth >= MAX_DEPTH) throw new Refusal("too-deep", at, `Nested deeper than ${MAX_DEPTH} levels`);
    if (isAlias(node)) return this.#resolve(node.source, at);
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    const before = this.#expansion;
    const head = { start: at.start, end: at.start + 1 };
    const data: Data = isMap(node)
      ? { type: "object", members: this.#members(node, depth), ...head }
      : isSeq(node)
        ? { type: "array", items: node.items.map((item) => this.#read(item, at, depth + 1)), ...head }
        : this.#scalar(node, at);
    const { tag = "!" } = node;
    if (tag !== "!" && !TAGS[data.type].some((name) => tag === CORE_TAG + name))
      this.#remarks.lost("lost-tag", at, `The tag ${code(tag.replace(CORE_TAG, "!!"))} is left out`);
    // An anchor of the same name inside this node is the later one.
    if (node.anchor && !this.#anchors.get(node.anchor))
      this.#anchors.set(node.anchor, { data, size: at.end - at.start + this.#expansion - before + 1 });
    return data;
  }

  #resolve(name: string, at: Span): Data {
    const anchored = this.#anchors.get(name);
    if (!anchored)
      throw new Refusal(
        "invalid-yaml",
        at,
        `${code(`*${name}`)} ${this.#anchors.has(name) ? "is inside its own anchor, which JSON cannot hold" : "has no anchor before it"}`,
      );
    this.#expansion += anchored.size;
    if (this.#expansion > MOST_EXPANSION)
      throw new Refusal("too-large", at, `The aliases expand to over ${MOST_EXPANSION / 1e6} MB`);
    return anchored.data;
  }

  #members({ items, range }: YAMLMap.Parsed, depth: number): Map<string, Data> {
    const members = new Map<string, Data>();
    const own = new Set<string>();
    for (const pair of items) {
      const key = this.#read(pair.key, { start: range[0], end: range[0] }, depth + 1);
      const value = this.#read(pair.value, key, depth + 1);
      if (isScalar(pair.key) && pair.key.type === "PLAIN" && pair.key.value === "<<") {
        for (const source of value.type === "array" ? value.items : [value]) {
          if (source.type !== "object") throw new Refusal("invalid-yaml", key, "`<<` merges a map or a list of maps");
          for (const [name, member] of source.members) if (!members.has(name)) members.set(name, member);
        }
        continue;
      }
      const name = key.type === "string" ? key.text : isScalar(pair.key) ? pair.key.source : writeJson(key);
      if (key.type !== "string")
        this.#remarks.lost("lost-key", key, `This key is no string, and becomes ${quoted(name)}`);
      if (own.has(name))
        this.#remarks.lost("lost-member", key, `${quoted(name)} is here twice; only the last value is kept`);
      own.add(name);
      members.set(name, value);
    }
    return members;
  }

  #scalar({ value, source, tag }: Scalar.Parsed, at: Span): Data {
    if (value === null || typeof value === "boolean")
      return { type: value === null ? "null" : "boolean", text: String(value), ...at };
    // The parser takes no whole number for a `!!float`.
    const isWholeFloat = tag === `${CORE_TAG}float` && /^[+-]?\d+$/.test(source);
    if (typeof value !== "number" && typeof value !== "bigint" && !isWholeFloat)
      return { type: "string", text: String(value), ...at };
    const written = source ?? this.#text.slice(at.start, at.end);
    const text = /^0o/.test(written) ? String(value) : asJsonNumber(written.replace(/^([+-]?)0+(?=\d)/, "$1"));
    if (text === undefined)
      this.#remarks.lost("lost-number", at, `${code(written)} is no number in JSON, and becomes a string`);
    else if (/^[+-]?0\d/.test(written))
      this.#remarks.lost(
        "lost-zeros",
        at,
        `YAML 1.2 reads ${code(written)} as the number ${text}; put it in quotes to keep it as it is`,
      );
    return { type: text === undefined ? "string" : "number", text: text ?? written, ...at };
  }
}
