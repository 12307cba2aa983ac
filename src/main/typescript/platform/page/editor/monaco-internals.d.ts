// The parts of Monaco without published types that the page uses. Check them when Monaco is upgraded.
declare module "monaco-editor/platform/clipboard/browser/clipboardService" {
  export class BrowserClipboardService {
    installWebKitWriteTextWorkaround(): void;
  }
}

declare module "monaco-editor/editor/common/modelLineProjectionData" {
  export class ModelLineProjectionData {
    constructor(
      injectionOffsets: null,
      injectionOptions: null,
      ends: number[],
      firstColumns: ArrayLike<number>,
      indent: number,
    );
  }
}

declare module "monaco-editor/editor/common/viewModel/monospaceLineBreaksComputer" {
  interface Lines {
    getLineContent(lineNumber: number): string;
    getLineInjectedText(lineNumber: number): unknown[] | null;
  }

  interface Computer {
    addRequest(lineNumber: number, previous: unknown): void;
    finalize(): unknown[];
  }

  export class MonospaceLineBreaksComputerFactory {
    createLineBreaksComputer(
      lines: Lines,
      font: unknown,
      tabSize: number,
      columns: number,
      ...rest: unknown[]
    ): Computer;
  }
}
