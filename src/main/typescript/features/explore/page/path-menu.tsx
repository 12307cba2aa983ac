import { Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { excerpt } from "../../../core/issues/quoting.ts";
import type { Path } from "../../../core/paths/path.ts";
import { MenuButton, MenuItem } from "../../../platform/page/components/menu.tsx";
import { copyPath, cursorPath, NOTATIONS, pathAtCursor } from "./cursor-path.ts";

const TITLE = "Copy the path";
const SAMPLE_LENGTH = 60;

/** The cursor's path, which opens a menu of ways to copy it. */
export function PathMenu(): JSX.Element {
  const [path, setPath] = useState<Path | undefined>(undefined);
  const label = cursorPath.value;
  const face = (
    <>
      <span>
        <bdi dir="ltr">{label}</bdi>
      </span>
      <Copy />
    </>
  );
  return (
    <div class="cursor-path">
      {label && (
        <MenuButton
          label={TITLE}
          button={{ title: TITLE, "aria-label": `Path ${label}` }}
          face={face}
          onOpen={() => void pathAtCursor().then(setPath)}
        >
          {NOTATIONS.map((notation) => (
            <MenuItem key={notation.id} run={() => void copyPath(notation)}>
              Copy as {notation.name}
              <small>{path && excerpt(notation.spell(path), SAMPLE_LENGTH)}</small>
            </MenuItem>
          ))}
        </MenuButton>
      )}
    </div>
  );
}
