const STEPS: Record<"horizontal" | "vertical", Record<string, number>> = {
  horizontal: { ArrowLeft: -1, ArrowRight: 1 },
  vertical: { ArrowUp: -1, ArrowDown: 1 },
};

/** The button that an arrow, Home or End leads to in a tab list or a menu. Such a key does nothing else. */
export function neighbourFor(event: KeyboardEvent, orientation: keyof typeof STEPS): HTMLElement | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const from = buttons.indexOf(event.target as HTMLButtonElement);
  const step = STEPS[orientation][event.key];
  const index = step ? (from + step) % buttons.length : { Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  return buttons.at(index);
}
