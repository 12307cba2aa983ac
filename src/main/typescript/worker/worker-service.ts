import { decode } from "../features/decode.ts";
import { DocumentService } from "../service/document-service.ts";
import { type ReportedIssue, withoutEdits } from "../service/report.ts";
import { holdLock } from "./life-lock.ts";

export interface DecodedFile {
  text: string;
  encoding: string;
  issues: ReportedIssue[];
}

/** The service, and the calls that only make sense across threads. */
export class WorkerService extends DocumentService {
  async readFile(file: Blob): Promise<DecodedFile | undefined> {
    // A folder, or a file that has gone, is the user's to hear about; any other rejection means a broken worker.
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return undefined;
    const { text, encoding, issues } = decode(new Uint8Array(buffer));
    return { text, encoding, issues: issues.map(withoutEdits) };
  }

  /** Hands the document to a job's worker, without passing it through the page. */
  sendSnapshot(port: MessagePort): true {
    port.postMessage(this.snapshot());
    return true;
  }

  holdLock(name: string): Promise<void> {
    return holdLock(name);
  }
}
