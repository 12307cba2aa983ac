import { expose } from "comlink";
import { convertWorker } from "../features/convert/worker.ts";
import { draftsWorker } from "../features/drafts/worker.ts";
import { formatWorker } from "../features/format/worker.ts";
import { repairWorker } from "../features/repair/worker.ts";
import { DocumentService } from "../platform/documents/service.ts";

expose(new DocumentService([repairWorker, formatWorker, draftsWorker, convertWorker]));
