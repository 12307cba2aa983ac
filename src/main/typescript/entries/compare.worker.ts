import { expose } from "comlink";
import { compareWorker } from "../features/compare/worker.ts";
import { DocumentService } from "../platform/documents/service.ts";

expose(new DocumentService([compareWorker]));
