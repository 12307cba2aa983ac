import type { JSX } from "preact";
import type { ValueType } from "../../../core/ast/nodes.ts";

const VALUE_TYPES: ValueType[] = ["string", "number", "boolean", "null", "object", "array"];

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Colours of names, by the type of their value">
      {VALUE_TYPES.map((type) => (
        <li key={type} style={{ color: `var(--${type})` }}>
          {type}
        </li>
      ))}
    </ul>
  );
}
