import { expose } from "comlink";
import { SchemaService } from "./schema-service.ts";

expose(new SchemaService());
