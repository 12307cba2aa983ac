import { expose } from "comlink";
import { schemaWorker } from "../features/schema/worker.ts";
import { DocumentService } from "../platform/documents/service.ts";

expose(new DocumentService([schemaWorker]));
