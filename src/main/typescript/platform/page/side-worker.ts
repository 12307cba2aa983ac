import { type Remote, transfer } from "comlink";
import { type Call, Connection } from "../workers/connection.ts";
import type { SideService } from "../workers/side-service.ts";
import { callWorker, onTextSent, watchText } from "./checking/checker.ts";

/** "stale": the text changed, or the question was cancelled. "slow": it was stopped for time. */
export type SideFault = "stale" | "slow" | "failed";
export type SideOutcome<Answer> = { answer: Answer; fault?: undefined } | { answer?: undefined; fault: SideFault };

export interface SideQuestion {
  limitMs: number;
  /** False where the worker's copy of the text plays no part, and so need not be brought up to date. */
  needsText?: boolean;
}

/** Work that nobody wants any more gets this long to end by itself, which is cheaper than a new worker. */
const GRACE_MS = 300;

/**
 * A worker beside the checker, for work that a user's pattern or query can make endless. It starts when it is first
 * asked, answers one question at a time, and is replaced after it has had to be ended.
 */
export class SideWorker<Service extends SideService> {
  readonly #start: () => Worker;
  #connection: Connection<Service> | undefined;
  #hasPresentText = (): boolean => false;
  #queue: Promise<unknown> = Promise.resolve();
  #round = 0;
  #abandonRunning: (() => void) | undefined;

  constructor(start: () => Worker) {
    this.#start = start;
    onTextSent(() => this.cancel());
  }

  ask<Answer>(call: Call<Service, Answer>, question: SideQuestion): Promise<SideOutcome<Answer>> {
    const round = this.#round;
    const outcome = this.#queue.then(async (): Promise<SideOutcome<Answer>> => {
      const result = round === this.#round ? await this.#run(call, question) : undefined;
      return result && round === this.#round ? result : { fault: "stale" };
    });
    this.#queue = outcome;
    return outcome;
  }

  /** Makes every question so far stale. An edit does so too. */
  cancel(): void {
    this.#round++;
    this.#abandonRunning?.();
  }

  /** Also frees the worker and its copy of the text. */
  close(): void {
    this.cancel();
    this.#connection?.close();
  }

  async #run<Answer>(
    call: Call<Service, Answer>,
    { limitMs, needsText = true }: SideQuestion,
  ): Promise<SideOutcome<Answer>> {
    const connection = this.#connect();
    let fault: SideFault = "failed";
    const endAfter = (delay: number, reason: SideFault): ReturnType<typeof setTimeout> =>
      setTimeout(() => {
        fault = reason;
        connection.close();
      }, delay);
    const timers = [endAfter(limitMs, "slow")];
    this.#abandonRunning = () => timers.push(endAfter(GRACE_MS, "stale"));
    const outcome = await connection.call(async (service) => {
      if (needsText && !this.#hasPresentText()) await this.#sendText(service);
      return { answer: await call(service) };
    });
    for (const timer of timers) clearTimeout(timer);
    this.#abandonRunning = undefined;
    return outcome ?? { fault };
  }

  #connect(): Connection<Service> {
    if (!this.#connection?.isAlive) {
      this.#connection = new Connection<Service>(this.#start(), (cause) => console.error("A worker stopped:", cause));
      this.#hasPresentText = () => false;
    }
    return this.#connection;
  }

  async #sendText(service: Remote<Service>): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    this.#hasPresentText = watchText();
    const isSent = await callWorker((checker) => checker.sendSnapshot(transfer(port1, [port1])));
    if (!isSent) throw new Error("The checker did not send the text");
    await (service as Remote<SideService>).receive(transfer(port2, [port2]));
  }
}
