import type { Finding } from "../../core/issues/finding.ts";
import { type PackingPlan, type PackingRequest, planPacking } from "../../features/format/packing-plan.ts";
import { type FormatPlan, type FormatRequest, planFormat } from "../../features/format/worker.ts";
import { planRepair, type RepairPlan } from "../../features/repair/plan.ts";
import type { MendOptions } from "../../features/repair/repair.ts";
import type { FixChoice } from "../../features/repair/worker.ts";
import { DocumentService, type Snapshot } from "../documents/document-service.ts";
import type { Rewrite } from "../documents/rewrite.ts";
import { holdLock } from "./life-lock.ts";
import { receiveSnapshot } from "./side-service.ts";
import { write } from "./storage.ts";

const PROGRESS_INTERVAL_MS = 100;

export type RepairRequest = Pick<MendOptions, "guesses" | "code" | "choices">;

/** Work that may take long, on a copy of the document. Each job has a worker of its own, so ending that cancels it. */
export class JobService {
  #snapshot: Snapshot = { text: "", dialect: "json" };
  #onProgress: (share: number) => void = () => undefined;

  /** Waits for the document, which comes straight from the service's worker. */
  async receive(port: MessagePort, onProgress: (share: number) => void): Promise<void> {
    this.#onProgress = throttled(onProgress);
    this.#snapshot = await receiveSnapshot(port);
  }

  repair(request: RepairRequest, fileFindings: Finding[]): RepairPlan {
    const { text, dialect } = this.#snapshot;
    return planRepair(text, { ...request, dialect, onProgress: this.#onProgress }, fileFindings);
  }

  /** The same text gives the same report, so the choice means here what it meant to the page. */
  async fix(choice: FixChoice, fileFindings: Finding[]): Promise<Rewrite | undefined> {
    const service = new DocumentService();
    service.open(this.#snapshot.text, this.#snapshot.dialect);
    await service.report(fileFindings);
    return service.fix(choice, fileFindings, this.#onProgress);
  }

  format(request: FormatRequest, fileFindings: Finding[]): FormatPlan {
    const { text, dialect } = this.#snapshot;
    return planFormat(text, { ...request, dialect }, fileFindings, this.#onProgress);
  }

  repack(request: PackingRequest, fileFindings: Finding[]): PackingPlan {
    return planPacking(this.#snapshot, request, fileFindings);
  }

  /** Null once the text is stored, and otherwise why it is not. */
  storeText(key: string): Promise<{ name: string | undefined } | null> {
    return write((records) => records.put(this.#snapshot.text, key)).then(
      () => null,
      (cause: Error | null) => ({ name: cause?.name }),
    );
  }

  holdLock(name: string): Promise<void> {
    return holdLock(name);
  }
}

function throttled(tell: (share: number) => void): (share: number) => void {
  let toldAt = performance.now();
  return (share) => {
    if (performance.now() - toldAt < PROGRESS_INTERVAL_MS) return;
    toldAt = performance.now();
    tell(share);
  };
}
