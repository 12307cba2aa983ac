import { Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Path } from "../../features/paths/path.ts";
import { excerpt } from "../../issues/quoting.ts";
import { editor } from "../editor/editor.ts";
import { neighbourFor } from "../panel/arrow-keys.ts";
import { copyPath, cursorPath, NOTATIONS, type Notation, pathAtCursor } from "./cursor-path.ts";

const SAMPLE_LENGTH = 60;

/** The cursor's path, which opens a menu of ways to copy it. */
export function PathMenu(): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [path, setPath] = useState<Path | undefined>(undefined);
  const label = cursorPath.value;

  const prepare = ({ newState }: ToggleEvent): void => {
    setOpen(newState === "open");
    if (newState !== "open" || !button.current) return;
    const { left, top } = button.current.getBoundingClientRect();
    menu.current?.style.setProperty("--left", `${left}px`);
    menu.current?.style.setProperty("bottom", `${window.innerHeight - top + 4}px`);
    void pathAtCursor().then(setPath);
  };
  const choose = (notation: Notation): void => {
    menu.current?.hidePopover();
    editor.focus();
    void copyPath(notation);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    neighbourFor(event, "vertical")?.focus();
    if (event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    menu.current?.hidePopover();
    button.current?.focus();
  };

  return (
    <div class="cursor-path">
      {label && (
        <button
          type="button"
          ref={button}
          title="Copy the path"
          aria-label={`Path ${label}`}
          aria-haspopup="menu"
          aria-expanded={isOpen}
          popovertarget="path-menu"
        >
          <span>
            <bdi dir="ltr">{label}</bdi>
          </span>
          <Copy />
        </button>
      )}
      <div
        id="path-menu"
        ref={menu}
        role="menu"
        aria-label="Copy the path"
        popover="auto"
        onBeforeToggle={prepare}
        onKeyDown={onKeyDown}
      >
        {NOTATIONS.map((notation, index) => (
          <button
            key={notation.id}
            type="button"
            role="menuitem"
            tabIndex={-1}
            autofocus={index === 0}
            onClick={() => choose(notation)}
          >
            Copy as {notation.name}
            <small>{path && excerpt(notation.spell(path), SAMPLE_LENGTH)}</small>
          </button>
        ))}
      </div>
    </div>
  );
}
