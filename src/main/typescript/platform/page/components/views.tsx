import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { Place } from "../feature.ts";
import { usePage } from "../page.ts";

/** What the features show at one place of the page. */
export function Views({ place }: { place: Place }): JSX.Element {
  const views = usePage().features.flatMap(({ views }) => views?.[place] ?? []);
  return (
    <>
      {views.map((View, index) => (
        <View key={index} />
      ))}
    </>
  );
}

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
