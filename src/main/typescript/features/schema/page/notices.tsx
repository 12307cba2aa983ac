import { CircleX, TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { Message } from "../../../platform/page/components/message.tsx";
import { report } from "../../../platform/page/state.ts";
import { placeWords } from "../../../platform/page/wording.ts";
import { addressOf } from "../addresses.ts";
import { addFiles, chooseFiles, supplyMissing, trouble } from "./changes.ts";
import { focusSchemaEditor, showPlace } from "./editor.ts";
import { ObstacleNote } from "./note.tsx";
import { inspected } from "./state.ts";
import { cancelLoading, loadFromWeb, loadingFrom } from "./web.ts";

/** What is being loaded, or why the last attempt failed. */
export function Progress(): JSX.Element | null {
  const dismiss = (): void => {
    trouble.value = undefined;
  };
  if (loadingFrom.value) {
    return (
      <div class="banner" aria-live="polite">
        <p>Loading {loadingFrom.value}…</p>
        <button type="button" class="fix" onClick={cancelLoading}>
          Cancel
        </button>
      </div>
    );
  }
  if (!trouble.value) return null;
  return (
    <div class="banner" data-tone="warning" role="alert">
      <TriangleAlert />
      <p>{trouble.value}</p>
      <button type="button" class="button icon-only" aria-label="Dismiss" onClick={dismiss}>
        <X />
      </button>
    </div>
  );
}

/** Why the schema cannot be used. It lies below the editor, so that the text does not jump as it comes and goes. */
export function Fault(): JSX.Element | null {
  const { fault } = inspected.value ?? {};
  if (!fault) return ["slow", "failed"].includes(report.value.schema.state) ? <ObstacleNote /> : null;
  const { message, file, position, missing } = fault;
  return (
    <div class="problem schema-fault" data-severity="error">
      <button type="button" class="problem-main" onClick={() => showPlace(file, position)}>
        <CircleX role="img" aria-label="error" />
        <span class="problem-message">
          <Message text={message} />
        </span>
      </button>
      <div class="problem-foot">
        <span class="problem-place">{placeWords(position.start)}</span>
        {missing !== undefined && <Supplies name={missing} />}
      </div>
    </div>
  );
}

function Supplies({ name }: { name: string }): JSX.Element {
  const address = addressOf(name);
  const paste = (): void => {
    addFiles([{ name, text: "" }]);
    focusSchemaEditor();
  };
  return (
    <div class="problem-fixes">
      {address && (
        <button type="button" class="fix" onClick={() => loadFromWeb(name, "reference")}>
          Load {address}
        </button>
      )}
      <button type="button" class="fix" onClick={() => chooseFiles((files) => supplyMissing(name, files))}>
        Choose its file
      </button>
      <button type="button" class="fix" onClick={paste}>
        Paste it
      </button>
    </div>
  );
}
