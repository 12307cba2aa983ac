import { expose } from "comlink";
import { withWaitingQuestions } from "./waiting-questions.ts";
import { warmUp } from "./warm-up.ts";
import { WorkerService } from "./worker-service.ts";

expose(withWaitingQuestions(new WorkerService()));
void warmUp();
