// A habit is a mistake that a text makes again and again, such as Python's quotes or a comma that every record lacks.
// If each repeat paid in full, the true reading of a long text would lose to any wild one that pays once. So a reading
// remembers what it has paid for, and a repeat costs less each time, and soon nothing.
//
// It also remembers what each kind of trouble turned out to be. Once that has been the same a few times, the search
// supposes it at once. Readings share what they remember, so both lists grow at the head and never change.
import { Margin, repeatShare } from "./weights.ts";

export interface Habit {
  /** A hash of the mistake and of where it stands. */
  readonly kind: number;
  readonly times: number;
  /** The least that one of them has cost. A dearer one pays the difference in full. */
  readonly price: number;
  readonly older: Habit | undefined;
}

/** That some trouble was explained by a mistake of one kind, `distance` tokens before it. */
export interface Explanation {
  readonly trouble: number;
  readonly distance: number;
  readonly kind: number;
  /** Which of `RepairMoves`' families of moves makes it. */
  readonly family: number;
}

export interface Lesson extends Explanation {
  readonly times: number;
  /** The most that one of them has cost. */
  readonly price: number;
  readonly older: Lesson | undefined;
}

/** What a reading remembers. It changes only at a mistake, so the steps between two share one. */
export interface Memory {
  readonly habits: Habit | undefined;
  readonly lessons: Lesson | undefined;
  /** How many mistakes it has repeated, and what that has taken off its cost. */
  readonly repeats: number;
  readonly waived: number;
}

/** What the parts of one text, such as its lines or the stages of its repair, hand on to the next. */
export class Experience {
  memory: Memory = { habits: undefined, lessons: undefined, repeats: 0, waived: 0 };
  /** The steps that its searches have taken. */
  steps = 0;
  /** Those that following long strings has taken besides. */
  longWalkSteps = 0;
  /** By kind of mistake: how many of its latest cases in a row were searched and had no rival. */
  readonly unrivalled = new Map<number, number>();
}

/** Older entries are forgotten, so that noise, which never repeats itself, does not slow every step. */
const REMEMBERED = 48;
/** A repeat keeps this share of its price, so that of two free readings the likelier still wins. */
const TIE_BREAK = 1e-7;

/** The memory once a mistake has been made. What its `waived` grows by comes off the mistake's price. */
export function practise({ habits, lessons, repeats, waived }: Memory, kind: number, price: number): Memory {
  let known = habits;
  for (let seen = 0; known && known.kind !== kind; seen++) known = seen < REMEMBERED ? known.older : undefined;
  if (!known) return { habits: { kind, times: 1, price, older: habits }, lessons, repeats, waived };
  const least = Math.min(price, known.price);
  const share = repeatShare(known.times);
  return {
    habits: share === 0 ? habits : { kind, times: known.times + 1, price: least, older: habits },
    lessons,
    repeats: repeats + 1,
    waived: waived + least * (1 - share - TIE_BREAK),
  };
}

/** The memory once some trouble has been explained this way once more. */
export function learn(memory: Memory, explanation: Explanation, price: number): Memory {
  const { trouble, distance, kind, family } = explanation;
  const known = lessonsFor(memory, trouble, 1).find((lesson) => isSame(lesson, explanation));
  if (known && known.times >= Margin.Settled && price <= known.price) return memory;
  const times = (known?.times ?? 0) + 1;
  const most = Math.max(price, known?.price ?? 0);
  return { ...memory, lessons: { trouble, distance, kind, family, times, price: most, older: memory.lessons } };
}

/** The explanations that this trouble has had at least so many times. */
export function lessonsFor({ lessons }: Memory, trouble: number, times: number): Lesson[] {
  const found: Lesson[] = [];
  for (let lesson = lessons, seen = 0; lesson && seen < REMEMBERED; lesson = lesson.older, seen++) {
    const candidate = lesson;
    if (lesson.trouble === trouble && lesson.times >= times && !found.some((newer) => isSame(newer, candidate)))
      found.push(lesson);
  }
  return found;
}

function isSame(a: Explanation, b: Explanation): boolean {
  return a.kind === b.kind && a.distance === b.distance;
}
