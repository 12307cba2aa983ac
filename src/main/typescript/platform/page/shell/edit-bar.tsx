import type { JSX } from "preact";
import { usePage } from "../page.ts";
import { CommandButton } from "./toolbar.tsx";

export function EditBar(): JSX.Element | null {
  const { commands, panel } = usePage();
  // Between two editors it would be unclear which one it acts on, and neither has room to spare.
  if (panel.isOpen.value && panel.isBelow.value && panel.activeTab?.isRoomy) return null;
  return (
    <div class="edit-bar">
      {commands.map(
        (command) => command.editBar && <CommandButton key={command.id} command={command} icon={command.editBar} />,
      )}
    </div>
  );
}
