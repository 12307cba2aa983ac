import { expose } from "comlink";
import { JobService } from "../platform/workers/job-service.ts";

expose(new JobService());
