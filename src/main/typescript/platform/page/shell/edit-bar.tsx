import type { JSX } from "preact";
import { usePage } from "../page.ts";
import { CommandButton } from "./toolbar.tsx";

export function EditBar(): JSX.Element {
  return (
    <div class="edit-bar">
      {usePage().commands.map(
        (command) => command.editBar && <CommandButton key={command.id} command={command} icon={command.editBar} />,
      )}
    </div>
  );
}
