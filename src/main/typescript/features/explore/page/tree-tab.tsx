import { ListTree } from "lucide-preact";
import { editor as monaco } from "monaco-editor/editor";
import type { JSX } from "preact";
import { askAboutText, onTextSent } from "../../../platform/page/checking/checker.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { onDemand } from "../../../platform/page/panel/on-demand.tsx";
import { Placeholder } from "../../../platform/page/panel/placeholder.tsx";
import { hasGivenUp } from "../../../platform/page/state.ts";
import { cursorOffset, pause } from "./asking.ts";
import type { TreeHost } from "./tree-session.ts";

const CURSOR_SOURCE = "tree";

/** Handed to the tree, whose chunk would otherwise pull Monaco out of the page's own. */
const HOST: TreeHost = {
  pause,
  cursorOffset,
  ask: (viewport, command) => askAboutText((service) => service.tree(viewport, command)),
  onChange(listener) {
    const listeners = [
      onTextSent(listener),
      editor.onDidChangeCursorPosition(({ source }) => source !== CURSOR_SOURCE && listener()),
    ];
    return () => {
      for (const one of listeners) one.dispose();
    };
  },
  moveCursor(offset) {
    const position = editor.getModel()?.getPositionAt(offset);
    if (!position) return;
    editor.setPosition(position, CURSOR_SOURCE);
    editor.revealPositionInCenterIfOutsideViewport(position, monaco.ScrollType.Immediate);
  },
  focusEditor: () => editor.focus(),
};

const Tree = onDemand("The tree", () => import("./tree.tsx"));

export function TreeTab(): JSX.Element {
  if (hasGivenUp.value) return <Placeholder icon={ListTree} title="No tree" text="The checker has stopped." />;
  const empty = <Placeholder icon={ListTree} title="No values yet" text="The text's structure is shown here." />;
  return <Tree host={HOST} empty={empty} />;
}
