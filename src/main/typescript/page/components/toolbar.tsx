import { SunMoon } from "lucide-preact";
import type { JSX } from "preact";
import { type ButtonAction, SHOW_COMMANDS, TEXT_ACTIONS, TOGGLE_PANEL } from "../actions.ts";
import { currentDocument } from "../editor/documents.ts";
import { FILE_INPUT_ID, openFiles } from "../files.ts";
import { isPanelOpen } from "../panel/panel-state.ts";
import { chooseTheme, THEME_LABELS, type ThemeChoice, themeChoice } from "../theme/theme.ts";

export function Toolbar(): JSX.Element {
  return (
    <header class="toolbar">
      <h1 class="wordmark">
        <img src="favicon.svg" alt="" width="24" height="24" />
        <span>
          json<b>proof</b>
        </span>
      </h1>
      {TEXT_ACTIONS.map((action) => (
        <ActionButton key={action.id} action={action} />
      ))}
      <input id={FILE_INPUT_ID} type="file" hidden onChange={({ currentTarget }) => openChosen(currentTarget)} />
      <span class="file-name">{currentDocument.value.name}</span>
      <ActionButton action={SHOW_COMMANDS} isSecondary />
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
  const { label, title, icon: Icon, run } = action;
  return (
    <button
      type="button"
      class={isSecondary ? "button secondary" : "button"}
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

/** The browser's own list lies unseen over the button, and brings its keyboard and touch behaviour with it. */
function ThemePicker(): JSX.Element {
  return (
    <div class="button secondary picker">
      <SunMoon />
      <span aria-hidden="true">Theme</span>
      <select
        aria-label="Theme"
        value={themeChoice.value}
        onChange={({ currentTarget }) => chooseTheme(currentTarget.value as ThemeChoice)}
      >
        {Object.entries(THEME_LABELS).map(([choice, label]) => (
          <option key={choice} value={choice}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

function openChosen(input: HTMLInputElement): void {
  void openFiles([...(input.files ?? [])]);
  // Otherwise choosing the same file again would raise no event.
  input.value = "";
}
