import { JSONDocument } from "../../core/ast/document.ts";
import type { Snapshot } from "../documents/document-service.ts";
import { holdLock } from "./life-lock.ts";

/** The base of a worker that keeps a copy of the document, for work that may have to be stopped. */
export class SideService {
  protected document = new JSONDocument("");

  /** Waits for the document, which comes straight from the service's worker. */
  async receive(port: MessagePort): Promise<void> {
    const { text, dialect } = await receiveSnapshot(port);
    this.document = new JSONDocument(text, dialect);
  }

  holdLock(name: string): Promise<void> {
    return holdLock(name);
  }
}

export function receiveSnapshot(port: MessagePort): Promise<Snapshot> {
  return new Promise((resolve, reject) => {
    port.onmessage = ({ data }) => resolve(data);
    port.onmessageerror = reject;
  });
}
