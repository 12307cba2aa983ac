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
  height = 0;
  readonly #pane: Pane;
  readonly #commands: TreeCommand[] = [];
  #isBehindCursor = true;
  #isWanted = false;
  #isAsking = false;

  constructor(pane: Pane) {
    this.#pane = pane;
  }

  /** Follows the text, and the cursor where the tree has not moved it. Returns the way to stop. */
  followCursor(): () => void {
    const follow = (): void => {
      this.#isBehindCursor = true;
      void this.#refresh();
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
    void this.#refresh();
  }

  run(command: TreeCommand): void {
    this.#commands.push(command);
    void this.#refresh();
  }

  async #refresh(): Promise<void> {
    this.#isWanted = true;
    if (this.#isAsking) return;
    this.#isAsking = true;
    while (this.#isWanted || this.#isBehindCursor || this.#commands.length > 0) {
      await this.#pane.checking.pause();
      this.#isWanted = false;
      await this.#ask(this.#nextCommand());
    }
    this.#isAsking = false;
  }

  #nextCommand(): TreeCommand | undefined {
    // A click is about the rows as they are drawn, and moves the cursor itself.
    const isClick = this.#commands[0] !== undefined && "row" in this.#commands[0];
    const reveals = this.#isBehindCursor && !isClick;
    this.#isBehindCursor = false;
    return reveals ? { kind: "reveal", offset: this.#pane.cursorOffset } : this.#commands.shift();
  }

  async #ask(command: TreeCommand | undefined): Promise<void> {
    const viewport = { top: this.top.peek(), height: this.height };
    const view = await this.#pane.checking.ask<typeof exploreWorker>("explore").tree(viewport, command);
    if (!view) return;
    batch(() => {
      this.view.value = view;
      if (command) this.top.value = view.top;
    });
    if (command && command.kind !== "reveal" && !this.#isBehindCursor)
      this.#pane.placeCursor(view.offset, CURSOR_SOURCE);
  }
}
