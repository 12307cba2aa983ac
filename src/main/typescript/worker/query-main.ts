import { expose } from "comlink";
import { QueryService } from "./query-service.ts";

expose(new QueryService());
