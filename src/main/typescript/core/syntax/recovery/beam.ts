import { firstIndex } from "../../text/position.ts";
import { spend } from "../effort.ts";
import type { Step } from "./step.ts";

/** Readings that may stand at one offset. This bounds the search: its time grows in step with the text. */
const WIDTH = 12;
const REMEMBERED_OFFSETS = 512;

/** The readings still in the race. They advance together, the hindmost first. */
export class Beam {
  /** Foremost first, so that the next to advance is popped. */
  private readonly waiting: Step[] = [];
  private arrivals = new Map<number, Step[]>();
  private olderArrivals = new Map<number, Step[]>();

  /** The cost of the cheapest reading that waits. */
  get lowestCost(): number {
    spend(this.waiting.length / 128);
    let lowest = Number.POSITIVE_INFINITY;
    for (const { cost, isBeaten } of this.waiting) if (cost < lowest && !isBeaten) lowest = cost;
    return lowest;
  }

  add(step: Step): void {
    if (!this.admits(step)) return;
    const { waiting } = this;
    const place = firstIndex(waiting.length, (index) => {
      const other = waiting[index] as Step;
      return other.offset < step.offset || (other.offset === step.offset && other.cost <= step.cost);
    });
    waiting.splice(place, 0, step);
  }

  next(): Step | undefined {
    let step = this.waiting.pop();
    while (step?.isBeaten) step = this.waiting.pop();
    return step;
  }

  private admits(step: Step): boolean {
    const rivals = this.arrivalsAt(step.offset);
    let place = rivals.findIndex((rival) => rival.hasSameFuture(step));
    const isMerged = place >= 0;
    if (!isMerged && rivals.length < WIDTH) return rivals.push(step) > 0;
    if (!isMerged)
      place = rivals.reduce((worst, rival, index) => (rival.cost > (rivals[worst] as Step).cost ? index : worst), 0);
    const rival = rivals[place] as Step;
    const [winner, loser] = rival.cost <= step.cost ? [rival, step] : [step, rival];
    if (isMerged) winner.beat(loser);
    if (winner === rival) return false;
    rival.isBeaten = true;
    rivals[place] = step;
    return true;
  }

  private arrivalsAt(offset: number): Step[] {
    let rivals = this.arrivals.get(offset) ?? this.olderArrivals.get(offset);
    if (!rivals) {
      if (this.arrivals.size >= REMEMBERED_OFFSETS) [this.olderArrivals, this.arrivals] = [this.arrivals, new Map()];
      rivals = [];
      this.arrivals.set(offset, rivals);
    }
    return rivals;
  }
}
