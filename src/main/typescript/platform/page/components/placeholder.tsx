import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";

interface PlaceholderProps {
  icon: LucideIcon;
  title: string;
  text: string;
  isGood?: boolean;
  children?: ComponentChildren;
}

/** Stands in for a tab's content. */
export function Placeholder({ icon: Icon, title, text, isGood, children }: PlaceholderProps): JSX.Element {
  return (
    <div class="placeholder" data-good={isGood}>
      <Icon />
      <strong>{title}</strong>
      <p>{text}</p>
      {children}
    </div>
  );
}
