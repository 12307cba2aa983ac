import type { DocumentService } from "./document-service.ts";
import type { WorkerService } from "./worker-service.ts";

/** Every method is listed, so that a new one cannot start a long analysis unnoticed. */
const NEEDS_ANALYSIS: Readonly<Record<string | symbol, boolean>> = {
  open: false,
  setDialect: false,
  edit: false,
  setSchemaOutcome: false,
  snapshot: false,
  configurationAdvice: false,
  report: true,
  namedSchema: true,
  fix: true,
  colours: true,
  path: true,
  pathLabel: true,
  subject: true,
  slot: true,
  foldingRanges: true,
  symbols: true,
  selectionSpans: true,
  tree: true,
} satisfies Record<keyof DocumentService, boolean>;

/**
 * The service as the page calls it. A question that needs the analysis waits for it, and is answered with undefined if
 * the text changes first. `Connection.call` gives both types already: a promise, and of an answer that may be missing.
 */
export function withWaitingQuestions(service: WorkerService): WorkerService {
  return new Proxy(service, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      if (NEEDS_ANALYSIS[name] !== true) return member.bind(target);
      return (...parameters: unknown[]) => target.whenAnalysed((): unknown => member.apply(target, parameters));
    },
  });
}
