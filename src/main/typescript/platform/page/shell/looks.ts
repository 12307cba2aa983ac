// What the first page and the full one must show alike. Nothing here may import Monaco.
import { CircleCheck, CircleDashed, CircleX, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { Verdict } from "../../documents/report.ts";

export type Look = Verdict | "busy" | "stopped";

export const VERDICT_ICONS: Record<Look, LucideIcon> = {
  empty: CircleDashed,
  valid: CircleCheck,
  invalid: CircleX,
  busy: LoaderCircle,
  stopped: TriangleAlert,
};
