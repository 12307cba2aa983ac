import { batch, signal } from "@preact/signals";
import type { TreeCommand, TreeView, TreeViewport } from "../tree.ts";

/** What the tree needs of the editor and the worker. */
export interface TreeHost {
  /** Waits for a pause in the typing. */
  pause(): Promise<void>;
  /** Undefined if the text changes meanwhile. */
  ask(viewport: TreeViewport, command: TreeCommand | undefined): Promise<TreeView | undefined>;
  /** Of the text, or of the cursor other than by `moveCursor`. Returns the way to stop listening. */
  onChange(listener: () => void): () => void;
  cursorOffset(): number;
  moveCursor(offset: number): void;
  focusEditor(): void;
}

/** Keeps the rows in view up to date, with one question on its way at a time. */
export class TreeSession {
  readonly view = signal<TreeView | undefined>(undefined);
  /** In rows, and parts of one. */
  readonly top = signal(0);
  height = 0;
  readonly #host: TreeHost;
  readonly #commands: TreeCommand[] = [];
  #isBehindCursor = true;
  #isWanted = false;
  #isAsking = false;

  constructor(host: TreeHost) {
    this.#host = host;
  }

  followCursor(): void {
    this.#isBehindCursor = true;
    void this.#refresh();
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
      await this.#host.pause();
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
    return reveals ? { kind: "reveal", offset: this.#host.cursorOffset() } : this.#commands.shift();
  }

  async #ask(command: TreeCommand | undefined): Promise<void> {
    const view = await this.#host.ask({ top: this.top.peek(), height: this.height }, command);
    if (!view) return;
    batch(() => {
      this.view.value = view;
      if (command) this.top.value = view.top;
    });
    if (command && command.kind !== "reveal" && !this.#isBehindCursor) this.#host.moveCursor(view.offset);
  }
}
