import { batch, signal } from "@preact/signals";
import type { Pane } from "../../../platform/page/editor/pane.ts";
import type { TreeCommand, TreeView } from "../tree.ts";
import type { exploreWorker } from "../worker.ts";

const CURSOR_SOURCE = "tree";

/** Keeps the rows in view up to date, with one question on its way at a time. */
export class TreeSession {
  readonly view = signal<TreeView | undefined>(undefined);
  /** In rows, and parts of one. */
  readonly top = signal(0);
  readonly query = signal("");
  height = 0;
  readonly #pane: Pane;
  readonly #commands: TreeCommand[] = [];
  #isBehindCursor = true;
  #isWanted = false;
  #asking: Promise<void> | undefined;

  constructor(pane: Pane) {
    this.#pane = pane;
  }

  /** Follows the text, and the cursor where the tree has not moved it. Returns the way to stop. */
  followCursor(): () => void {
    const follow = (): void => {
      this.#isBehindCursor = true;
      this.#refresh();
    };
    const onText = this.#pane.checking.onChange(follow);
    const onCursor = this.#pane.editor.onDidChangeCursorPosition(({ source }) => source !== CURSOR_SOURCE && follow());
    return () => {
      onText.dispose();
      onCursor.dispose();
    };
  }

  scrollTo(top: number): void {
    this.top.value = Math.max(Math.min(top, (this.view.peek()?.rowCount ?? 0) - this.height), 0);
    this.#refresh();
  }

  run(command: TreeCommand): void {
    this.#commands.push(command);
    this.#refresh();
  }

  /** Goes to the first match. */
  search(query: string): void {
    this.query.value = query;
    const last = this.#commands.at(-1);
    if (last?.kind !== "match" || last.by !== 0) this.run({ kind: "match", by: 0 });
  }

  /** Waits until every command so far has been obeyed. */
  async settle(): Promise<void> {
    await this.#asking;
  }

  #refresh(): void {
    this.#isWanted = true;
    this.#asking ??= this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    while (this.#isWanted || this.#isBehindCursor || this.#commands.length > 0) {
      await this.#pane.checking.pause();
      this.#isWanted = false;
      await this.#ask(this.#nextCommand());
    }
    this.#asking = undefined;
  }

  #nextCommand(): TreeCommand | undefined {
    // A click is about the rows as they are drawn, and moves the cursor itself.
    const isClick = this.#commands[0] !== undefined && "row" in this.#commands[0];
    const reveals = this.#isBehindCursor && !isClick;
    this.#isBehindCursor = false;
    return reveals ? { kind: "reveal", offset: this.#pane.cursorOffset } : this.#commands.shift();
  }

  async #ask(command: TreeCommand | undefined): Promise<void> {
    const { checking } = this.#pane;
    const worker = checking.ask<typeof exploreWorker>("explore");
    const isSameText = checking.watchText();
    await worker.searchTree(this.query.peek());
    if (!isSameText()) return;
    const view = await worker.tree({ top: this.top.peek(), height: this.height }, command);
    if (!view) return;
    batch(() => {
      this.view.value = view;
      if (command) this.top.value = view.top;
    });
    const isFruitless = command?.kind === "match" && !view.search?.count;
    if (command && command.kind !== "reveal" && command.kind !== "expand" && !isFruitless && !this.#isBehindCursor)
      this.#pane.placeCursor(view.offset, CURSOR_SOURCE);
  }
}
