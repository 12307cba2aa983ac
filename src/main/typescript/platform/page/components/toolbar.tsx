import { ChevronDown, SunMoon } from "lucide-preact";
import type { JSX } from "preact";
import { DIALECT_NAMES } from "../../../core/issues/dialect.ts";
import { FILE_INPUT_ID, openFiles } from "../../../features/files/page/opening.ts";
import { type ButtonAction, TEXT_ACTIONS, TOGGLE_PANEL } from "../actions.ts";
import { chooseDialect, currentDocument } from "../editor/documents.ts";
import { isPanelOpen } from "../panel/panel-state.ts";
import { chooseTheme, THEME_LABELS, themeChoice } from "../theme/theme.ts";
import { MoreMenu } from "./more-menu.tsx";
import { Picker } from "./picker.tsx";

export function Toolbar(): JSX.Element {
  return (
    <header class="toolbar">
      <h1 class="wordmark">
        <img src="favicon.svg" alt="" width="24" height="24" />
        <span>
          json<b>proof</b>
        </span>
      </h1>
      <div class="text-actions">
        {TEXT_ACTIONS.map((action) => (
          <ActionButton key={action.id} action={action} />
        ))}
        <MoreMenu />
      </div>
      <input id={FILE_INPUT_ID} type="file" hidden onChange={({ currentTarget }) => openChosen(currentTarget)} />
      <span class="file-name">{currentDocument.value.name}</span>
      <DialectPicker />
      <ThemePicker />
      <ActionButton action={TOGGLE_PANEL} isSecondary isPressed={isPanelOpen.value} />
    </header>
  );
}

interface ActionButtonProps {
  action: ButtonAction;
  /** Shows only its icon where room is short. */
  isSecondary?: boolean;
  isPressed?: boolean;
}

function ActionButton({ action, isSecondary, isPressed }: ActionButtonProps): JSX.Element {
  const { id, label, title, icon: Icon, run } = action;
  return (
    <button
      type="button"
      class={isSecondary ? "button secondary" : "button"}
      data-action={id}
      title={title}
      aria-label={label}
      aria-pressed={isPressed}
      onClick={run}
    >
      <Icon />
      <span>{label}</span>
    </button>
  );
}

function DialectPicker(): JSX.Element {
  const dialect = currentDocument.value.dialect.value;
  return (
    <Picker label="Dialect" look="outlined dialect" names={DIALECT_NAMES} value={dialect} choose={chooseDialect}>
      <span aria-hidden="true">{DIALECT_NAMES[dialect]}</span>
      <ChevronDown />
    </Picker>
  );
}

function ThemePicker(): JSX.Element {
  return (
    <Picker label="Theme" look="secondary" names={THEME_LABELS} value={themeChoice.value} choose={chooseTheme}>
      <SunMoon />
      <span aria-hidden="true">Theme</span>
    </Picker>
  );
}

function openChosen(input: HTMLInputElement): void {
  void openFiles([...(input.files ?? [])]);
  // Otherwise choosing the same file again would raise no event.
  input.value = "";
}
