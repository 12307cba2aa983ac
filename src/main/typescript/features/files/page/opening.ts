import { dialectOfFile } from "../../../core/file-names.ts";
import type { Dialect } from "../../../core/issues/dialect.ts";
import { quoted } from "../../../core/issues/quoting.ts";
import type { Page } from "../../../platform/page/page.ts";

/** Reads files into the main editor. Where that fails, the page says why and the text stays. */
export class FileOpener {
  readonly #page: Page;
  /** Of files that are read at the same time, only the last is opened. */
  #latestId: number | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Opens the first of the files. */
  async open([file, ...others]: File[]): Promise<void> {
    const { main, notices } = this.#page;
    if (!file || notices.refuseIfTooLarge(quoted(file.name), file.size)) return;
    const hadText = !main.isBlank.peek();
    if (!(await this.#load(file, dialectOfFile(file.name)))) return;
    const name = quoted(file.name);
    if (file.size === 0) this.#tell(`${name} is empty.`, hadText);
    else if (others.length > 0) this.#tell(`One file at a time: opened ${name}.`, hadText);
    else if (hadText) this.#tell(`Opened ${name} in place of your text.`);
  }

  /** Reads the open file again, as one undo step. */
  async reopenAs(encoding: string): Promise<void> {
    const { current } = this.#page.main.documents;
    const { file, dialect } = current.peek();
    if (!file || !(await this.#load(file, dialect.peek(), encoding))) return;
    const used = current.peek().encoding;
    if (used.toLowerCase() === encoding) this.#tell(`Reopened as ${used}.`);
    else this.#tell(`The file's byte-order mark says ${used}, so it is read as that.`);
  }

  async #load(file: File, dialect: Dialect | undefined, chosenEncoding?: string): Promise<boolean> {
    const { checker, main, notices } = this.#page;
    const id = checker.newId();
    this.#latestId = id;
    main.checking.isReadingFile.value = true;
    const decoded = await checker.readFile(id, file, chosenEncoding);
    const binary = decoded?.issues.find(({ code }) => code === "binary-file");
    const isLatest = id === this.#latestId;
    const loads = isLatest && decoded !== undefined && !binary;
    if (loads) {
      const { text, ...about } = decoded;
      notices.clear();
      main.documents.load(text, { ...about, id, name: file.name, file, dialect });
    } else {
      checker.forget(id);
      const cause = binary ? `was not opened. ${binary.message}` : "could not be read";
      if (isLatest) notices.warn(`${quoted(file.name)} ${cause}. Your text is untouched.`);
    }
    if (isLatest) main.checking.isReadingFile.value = false;
    return loads;
  }

  #tell(message: string, offersUndo = true): void {
    const { main, notices } = this.#page;
    notices.tell(message, offersUndo ? { label: "Undo", run: () => main.documents.undo() } : undefined);
  }
}
