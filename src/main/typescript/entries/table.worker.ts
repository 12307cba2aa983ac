import { expose } from "comlink";
import { tableWorker } from "../features/table/worker.ts";
import { DocumentService } from "../platform/documents/service.ts";

expose(new DocumentService([tableWorker]));
