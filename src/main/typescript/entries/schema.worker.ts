import { expose } from "comlink";
import { SchemaService } from "../features/schema/worker.ts";

expose(new SchemaService());
