import type { JSONDocument } from "../../core/ast/document.ts";
import { type JSONContainer, JSONMember, type JSONValue, type Node } from "../../core/ast/nodes.ts";
import type { Edit } from "../../core/text/edit.ts";
import type { DocumentState } from "../../platform/documents/held-document.ts";
import { containerIn, holderOf, holdersOf, placeMeant, valueIn } from "./items.ts";
import { OpenRows } from "./open-rows.ts";
import { nameLabel, type Preview, previewOf } from "./preview.ts";
import { TreeLayout } from "./tree-layout.ts";

/** Sent beyond each edge of the view, so that scrolling shows no gap. */
const SPARE_ROWS = 12;
const SEARCHED_ROWS = 1000;

export type TreeCommand =
  /** Selects the row for the cursor's offset. */
  | { kind: "reveal"; offset: number }
  | { kind: "select" | "toggle"; row: number }
  | { kind: "move"; by: number }
  /** The right and left arrows of the ARIA tree pattern. */
  | { kind: "enter" | "leave" }
  | { kind: "find"; prefix: string };

/** In rows, and parts of one. */
export interface TreeViewport {
  top: number;
  height: number;
}

export interface TreeRow {
  row: number;
  /** A name or an index. */
  label: string;
  isMember: boolean;
  /** The root's is 1. */
  level: number;
  /** Among its siblings, from 0. */
  index: number;
  siblings: number;
  /** Undefined where there is nothing to open. */
  isOpen: boolean | undefined;
  value: Preview | undefined;
}

export interface TreeView {
  rowCount: number;
  rows: TreeRow[];
  /** The viewport's, moved after a command so that the selected row is in view. */
  top: number;
  selected: number;
  /** Where the selected item starts in the text. */
  offset: number;
  /** Reading stopped before the end of the text. */
  isCutShort: boolean;
}

/** The state of the Tree tab. Keys act on it here, so that quick ones never act on rows that are out of date. */
export class Tree implements DocumentState {
  readonly #openRows = new OpenRows();
  /** Open only because the cursor is inside. Using the tree keeps them open. */
  #aroundCursor: JSONContainer[] = [];
  #selected = 0;

  follow(edit: Edit): void {
    this.#openRows.follow(edit);
  }

  restart(change: "text" | "dialect"): void {
    if (change === "text") this.#openRows.followNewText();
  }

  view(json: JSONDocument, viewport: TreeViewport, command?: TreeCommand): TreeView {
    const { root, stoppedAt } = json.analysis;
    const isCutShort = stoppedAt !== undefined;
    if (!root) return { rowCount: 0, rows: [], top: 0, selected: 0, offset: 0, isCutShort };
    if (this.#aroundCursor[0] !== root) this.#aroundCursor = [];
    if (command?.kind === "reveal") this.#reveal(json, root, command.offset);
    else if (command) this.#obey(root, command);

    const layout = this.#layOut(root);
    const { rowCount } = layout;
    const { height } = viewport;
    const selected = clamp(this.#selected, 0, rowCount - 1);
    this.#selected = selected;
    let { top } = viewport;
    if (command?.kind === "reveal" && (selected < top || selected + 1 > top + height)) {
      top = selected - Math.floor(height / 2);
    }
    top = clamp(command ? clamp(top, selected + 1 - height, selected) : top, 0, rowCount - height);
    const rows: TreeRow[] = [];
    const end = Math.min(top + height + SPARE_ROWS, rowCount);
    for (let row = Math.max(Math.floor(top) - SPARE_ROWS, 0); row < end; row++) rows.push(describe(json, layout, row));
    return { rowCount, rows, top, selected, offset: layout.itemAt(selected).start, isCutShort };
  }

  #layOut(root: JSONValue): TreeLayout {
    return new TreeLayout(root, [...this.#openRows.containersIn(root), ...this.#aroundCursor]);
  }

  #reveal(json: JSONDocument, root: JSONValue, offset: number): void {
    const place = placeMeant(json, offset);
    const node = place?.member ?? place?.value ?? place?.container ?? root;
    // Between the items of a container, the cursor is inside it too.
    this.#aroundCursor = node === place?.container ? [...holdersOf(node), place.container] : holdersOf(node);
    this.#selected = this.#layOut(root).rowOf(node);
  }

  #obey(root: JSONValue, command: Exclude<TreeCommand, { kind: "reveal" }>): void {
    const layout = this.#layOut(root);
    for (const container of this.#aroundCursor.splice(0)) this.#openRows.open(container);
    this.#selected = clamp("row" in command ? command.row : this.#selected, 0, layout.rowCount - 1);
    const item = layout.itemAt(this.#selected);
    const container = openable(item);
    const isOpen = container !== undefined && layout.isOpen(container);
    const { kind } = command;
    if (kind === "move") this.#selected += command.by;
    else if (kind === "find") this.#selected = findRow(layout, this.#selected, command.prefix);
    else if (isOpen && (kind === "toggle" || kind === "leave")) this.#openRows.close(container);
    else if (isOpen && kind === "enter") this.#selected++;
    else if (container && (kind === "toggle" || kind === "enter")) this.#openRows.open(container);
    else if (kind === "leave") this.#selected = layout.rowOf(holderOf(item) ?? item);
  }
}

function describe({ text }: JSONDocument, layout: TreeLayout, row: number): TreeRow {
  const item = layout.itemAt(row);
  const holder = holderOf(item);
  const container = openable(item);
  const value = valueIn(item);
  return {
    row,
    label: labelOf(item),
    isMember: item instanceof JSONMember,
    level: holdersOf(item).length + 1,
    index: holder?.indexAt(item.start) ?? 0,
    siblings: holder?.size ?? 1,
    isOpen: container && layout.isOpen(container),
    value: value && previewOf(value, text),
  };
}

function labelOf(item: Node): string {
  return item instanceof JSONMember ? nameLabel(item.name) : String(holderOf(item)?.indexAt(item.start) ?? "$");
}

function openable(item: Node): JSONContainer | undefined {
  const container = containerIn(item);
  return container?.size ? container : undefined;
}

/** A first letter looks past the selected row. More letters may still match it. */
function findRow(layout: TreeLayout, from: number, prefix: string): number {
  for (let step = prefix.length > 1 ? 0 : 1; step < Math.min(layout.rowCount, SEARCHED_ROWS); step++) {
    const row = (from + step) % layout.rowCount;
    if (labelOf(layout.itemAt(row)).toLowerCase().startsWith(prefix.toLowerCase())) return row;
  }
  return from;
}

/** The lower bound wins. */
function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(Math.min(value, highest), lowest);
}
