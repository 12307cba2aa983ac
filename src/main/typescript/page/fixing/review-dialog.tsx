import type { JSX } from "preact";
import { counted } from "../../issues/quoting.ts";
import type { Diff, Hunk, Piece } from "../../service/hunks.ts";
import type { RepairPlan } from "../../service/repair-plan.ts";
import { showDialog } from "../components/dialog.ts";
import { GuessTag, Message } from "../components/message.tsx";
import { placeWords } from "../wording.ts";
import { figure, reviewWords } from "./wording.ts";

export type Decision = "all" | "certain" | "cancel";

/** Passed in, because importing the checker here would split Monaco out of the page's first script. */
type Subscribe = (listener: () => void) => { dispose: () => void };

/** Shows what a repair would change, until the text does. */
export async function reviewRepair(plan: RepairPlan, onTextChange: Subscribe): Promise<Decision> {
  const dialog = showDialog("review", (close) => <Review plan={plan} decide={close} />);
  const listener = onTextChange(() => dialog.close());
  const answer = await dialog.answer;
  listener.dispose();
  return (answer || "cancel") as Decision;
}

function Review({ plan, decide }: { plan: RepairPlan; decide: (decision: Decision) => void }): JSX.Element {
  return (
    <>
      <div class="review-header">
        <h2 id="review-title">Review the fixes</h2>
        <p id="review-summary">{reviewWords(plan)} Nothing has changed yet.</p>
      </div>
      {plan.diff && <Changes diff={plan.diff} />}
      <div class="review-footer">
        <button type="button" class="button outlined" onClick={() => decide("cancel")}>
          Cancel
        </button>
        {plan.hasCertain && (
          <button type="button" class="button outlined" onClick={() => decide("certain")}>
            Only the certain fixes
          </button>
        )}
        <button type="button" class="button primary" autofocus onClick={() => decide("all")}>
          Accept
        </button>
      </div>
    </>
  );
}

function Changes({ diff: { hunks, unshown, unshownGuesses } }: { diff: Diff }): JSX.Element {
  // They are what there is to review, and must not be out of sight.
  const guessesFirst = hunks.toSorted((a, b) => Number(b.isGuess) - Number(a.isGuess));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds no control that could take the keys
    <section class="review-changes" aria-label="Changes" tabIndex={0}>
      <ul>
        {guessesFirst.map((hunk, index) => (
          <HunkView key={index} hunk={hunk} />
        ))}
      </ul>
      {unshown > 0 && (
        <p class="review-more">
          Not shown: {counted(unshown, "more place")}, {unshownGuesses > 0 ? figure(unshownGuesses) : "none"} with a
          guess.
        </p>
      )}
    </section>
  );
}

function HunkView({ hunk: { at, isGuess, reasons, before, after } }: { hunk: Hunk }): JSX.Element {
  return (
    <li class="hunk" data-guess={isGuess}>
      <div class="hunk-header">
        <div>
          {reasons.map((reason) => (
            <p key={reason.message}>
              <strong>
                <Message text={reason.fixTitle} />
              </strong>{" "}
              {reason.isGuess && <GuessTag />}{" "}
              <span class="hunk-mistake">
                <Message text={reason.message} />
              </span>
            </p>
          ))}
          {reasons.length === 0 && <strong>Uncovered by an earlier fix </strong>}
          {isGuess && !reasons.some((reason) => reason.isGuess) && <GuessTag />}
        </div>
        <span class="problem-place">{placeWords(at)}</span>
      </div>
      <Side pieces={before} Mark="del" />
      <Side pieces={after} Mark="ins" />
    </li>
  );
}

function Side({ pieces, Mark }: { pieces: Piece[]; Mark: "del" | "ins" }): JSX.Element | null {
  if (pieces.length === 0) return null;
  return (
    <pre data-side={Mark}>
      {pieces.map(({ text, kind }, index) =>
        kind === "same" ? (
          text
        ) : (
          <Mark key={index} data-kind={kind}>
            {text.replaceAll("\n", "↵\n")}
          </Mark>
        ),
      )}
    </pre>
  );
}
