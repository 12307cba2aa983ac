import { Check, Ellipsis } from "lucide-preact";
import type { JSX } from "preact";
import { MENU_ACTIONS, type MenuAction, SHOW_COMMANDS, SHOW_HELP } from "../actions.ts";
import { MenuButton, MenuItem } from "./menu.tsx";

const BUTTON = { class: "button", title: "More actions", "aria-label": "More", "data-action": "more" };

export function MoreMenu(): JSX.Element {
  const face = (
    <>
      <Ellipsis />
      <span>More</span>
    </>
  );
  return (
    <div class="more">
      <MenuButton label="More" button={BUTTON} face={face}>
        {Object.entries(MENU_ACTIONS).map(([name, actions]) => (
          <fieldset key={name} aria-label={name}>
            <p aria-hidden="true">{name}</p>
            {actions.map((action) => (
              <Item key={action.id} action={action} />
            ))}
          </fieldset>
        ))}
        <Item action={SHOW_COMMANDS} />
        <Item action={SHOW_HELP} />
      </MenuButton>
    </div>
  );
}

function Item({ action: { label, check, hint, run } }: { action: MenuAction }): JSX.Element {
  return (
    <MenuItem run={run} role={check?.role} isChecked={check?.isOn()}>
      <Check />
      {label}
      {hint && <span aria-hidden="true">{hint}</span>}
    </MenuItem>
  );
}
