import { signal } from "@preact/signals";
import { Check, Ellipsis } from "lucide-preact";
import type { JSX } from "preact";
import { MENU_ACTIONS, type MenuAction, SHOW_COMMANDS } from "../actions.ts";
import { editor } from "../editor/editor.ts";

const isOpen = signal(false);

/** A menu button, with the keys of the ARIA pattern. */
export function MoreMenu(): JSX.Element {
  return (
    <div class="more">
      <button
        type="button"
        class="button"
        data-action="more"
        title="More actions"
        aria-label="More"
        aria-haspopup="menu"
        aria-expanded={isOpen.value}
        // Otherwise the menu would close as it lost the focus, and this click would open it again.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => (isOpen.value ? closeToButton() : open())}
        onKeyDown={({ key }) => (key === "ArrowDown" || key === "ArrowUp") && open()}
      >
        <Ellipsis />
        <span>More</span>
      </button>
      {isOpen.value && <Menu />}
    </div>
  );
}

function Menu(): JSX.Element {
  return (
    <div
      class="menu"
      role="menu"
      aria-label="More"
      tabIndex={-1}
      ref={focusFirst}
      onKeyDown={onKey}
      onFocusOut={onFocusOut}
    >
      {Object.entries(MENU_ACTIONS).map(([name, actions]) => (
        <fieldset key={name} aria-label={name}>
          <p aria-hidden="true">{name}</p>
          {actions.map((action) => (
            <Item key={action.id} action={action} />
          ))}
        </fieldset>
      ))}
      <Item action={SHOW_COMMANDS} />
    </div>
  );
}

function Item({ action: { label, check, hint, run } }: { action: MenuAction }): JSX.Element {
  const choose = (): void => {
    editor.focus();
    run();
  };
  const state = { role: check?.role ?? "menuitem", "aria-checked": check?.isOn() } as const;
  return (
    <button
      type="button"
      tabIndex={-1}
      {...state}
      onClick={choose}
      onPointerMove={({ currentTarget }) => currentTarget.focus()}
    >
      <Check />
      {label}
      {hint && <span aria-hidden="true">{hint}</span>}
    </button>
  );
}

function open(): void {
  isOpen.value = true;
}

function closeToButton(): void {
  document.querySelector<HTMLElement>('[data-action="more"]')?.focus();
}

function focusFirst(menu: HTMLElement | null): void {
  // The element is not in the document yet.
  queueMicrotask(() => menu?.querySelector("button")?.focus());
}

/** Every way of closing the menu moves the focus out of it. */
function onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as Node).contains(relatedTarget as Node | null)) isOpen.value = false;
}

function onKey(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  const at = items.indexOf(document.activeElement as HTMLButtonElement);
  const steps: Record<string, number> = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 };
  const step = steps[event.key];
  const isLetter = /^\w$/.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (event.key === "Escape") closeToButton();
  else if (step !== undefined) items.at(step)?.focus();
  else if (!isLetter) return;
  else
    [...items.slice(at + 1), ...items]
      .find(({ textContent }) => textContent?.[0]?.toLowerCase() === event.key)
      ?.focus();
  event.preventDefault();
}
