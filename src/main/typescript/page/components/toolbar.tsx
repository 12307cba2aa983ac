import { ChevronDown, SunMoon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { DIALECT_NAMES } from "../../issues/dialect.ts";
import { type ButtonAction, SHOW_COMMANDS, TEXT_ACTIONS, TOGGLE_PANEL } from "../actions.ts";
import { chooseDialect, currentDocument } from "../editor/documents.ts";
import { FILE_INPUT_ID, openFiles } from "../files.ts";
import { isPanelOpen } from "../panel/panel-state.ts";
import { chooseTheme, THEME_LABELS, themeChoice } from "../theme/theme.ts";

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
      <DialectPicker />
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

interface PickerProps<Choice extends string> {
  label: string;
  look: string;
  names: Record<Choice, string>;
  value: Choice;
  choose: (choice: Choice) => void;
  children: ComponentChildren;
}

/** The browser's own list lies unseen over the button, and brings its keyboard and touch behaviour with it. */
function Picker<Choice extends string>(props: PickerProps<Choice>): JSX.Element {
  const { label, look, names, value, choose, children } = props;
  return (
    <div class={`button picker ${look}`}>
      {children}
      <select
        aria-label={label}
        title={label}
        value={value}
        onChange={({ currentTarget }) => choose(currentTarget.value as Choice)}
      >
        {Object.entries<string>(names).map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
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
