// The page is drawn twice. A small script inside index.html draws the frame, takes input and checks it, while the
// editor's megabyte is on its way. The full page then takes over what that one holds.
import type { Report } from "../../documents/report.ts";

export interface Handover {
  text: string;
  /** Where the text came from a file, that is opened anew. */
  file: File | undefined;
  selection: { start: number; end: number };
  scrollTop: number;
  /** The text was pasted whole, and nothing has been done since. */
  wasPasted: boolean;
  /** About `text`, unless its check was still under way. */
  report: Report | undefined;
}

export interface FirstPage {
  /** Monaco measures its text as it starts, and needs its styles for that. */
  stylesLoaded: Promise<void>;
  /** The checker's worker, unless that has failed. */
  takeWorker(): Worker | undefined;
  /** Also takes the first page off the screen. */
  handOver(): Handover;
}

declare global {
  var jsonproofFirstPage: FirstPage;
}
