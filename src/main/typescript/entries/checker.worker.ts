import { expose } from "comlink";
import { withWaitingQuestions } from "../platform/documents/waiting-questions.ts";
import { warmUp } from "../platform/documents/warm-up.ts";
import { WorkerService } from "../platform/documents/worker-service.ts";

expose(withWaitingQuestions(new WorkerService()));
void warmUp();
