import { expose } from "comlink";
import { warmUp } from "./warm-up.ts";
import { WorkerService } from "./worker-service.ts";

expose(new WorkerService());
void warmUp();
