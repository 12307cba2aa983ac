import { expose } from "comlink";
import { queryWorker } from "../features/query/worker.ts";
import { DocumentService } from "../platform/documents/service.ts";

expose(new DocumentService([queryWorker]));
