import { expose } from "comlink";
import { QueryService } from "../features/query/worker.ts";

expose(new QueryService());
