import { signal } from "@preact/signals";
import { proxy, transfer } from "comlink";
import { type Call, Connection } from "../workers/connection.ts";
import type { JobService } from "../workers/job-service.ts";
import { callWorker, onTextSent } from "./checking/checker.ts";
import { notice, PROGRESS_DELAY_MS, tell } from "./state.ts";

export interface JobProgress {
  title: string;
  /** Undefined until the job says how far it is. */
  share: number | undefined;
}

/** Set only once the job has proved slow. */
export const jobProgress = signal<JobProgress | undefined>(undefined);

let running: Connection<JobService> | undefined;

/**
 * Runs one job on the present text, in a worker of its own, so that checking goes on. The answer is undefined if the
 * job fails or is cancelled: by the user, by the next job, or by a change to the text.
 */
export async function runJob<Answer>(title: string, job: Call<JobService, Answer>): Promise<Answer | undefined> {
  cancelJob();
  const { connection, run } = startWorker(() => {
    notice.value = { message: `${title} failed. Your text is untouched.` };
  });
  running = connection;

  let share: number | undefined;
  const show = (): void => {
    if (connection.isAlive) jobProgress.value = { title, share };
  };
  const onProgress = (done: number): void => {
    share = Math.max(share ?? 0, done);
    if (jobProgress.peek()) show();
  };
  const timer = setTimeout(show, PROGRESS_DELAY_MS);
  const listener = onTextSent(() => {
    if (jobProgress.peek()) tell(`${title} was cancelled, because the text changed.`);
    connection.close();
  });
  const answer = await run(job, onProgress);
  clearTimeout(timer);
  listener.dispose();
  connection.close();
  jobProgress.value = undefined;
  return answer;
}

/** Runs a job that the user neither sees nor cancels, on the text as it is now. Undefined if it fails. */
export async function runAside<Answer>(job: Call<JobService, Answer>): Promise<Answer | undefined> {
  const { connection, run } = startWorker(() => undefined);
  const answer = await run(job, () => undefined);
  connection.close();
  return answer;
}

export function cancelJob(): void {
  running?.close();
}

interface JobWorker {
  connection: Connection<JobService>;
  run: <Answer>(job: Call<JobService, Answer>, onProgress: (share: number) => void) => Promise<Answer | undefined>;
}

function startWorker(onFailure: () => void): JobWorker {
  const { port1, port2 } = new MessageChannel();
  const sending = callWorker((service) => service.sendSnapshot(transfer(port1, [port1])));
  const fail = (cause: unknown): void => {
    console.error("The job stopped:", cause);
    onFailure();
    connection.close();
  };
  const worker = new Worker(new URL("job.worker.js", import.meta.url), { type: "module" });
  const connection = new Connection<JobService>(worker, fail);
  void sending.then((isSent) => isSent || !connection.isAlive || fail("The checker did not send the text"));
  return {
    connection,
    run: (job, onProgress) =>
      connection.call(async (jobs) => {
        await jobs.receive(transfer(port2, [port2]), proxy(onProgress));
        return job(jobs);
      }),
  };
}
