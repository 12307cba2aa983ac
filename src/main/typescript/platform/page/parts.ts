import { signal } from "@preact/signals";

/**
 * What goes with the text into its draft and its share link, as JSON values by name. Setting it saves the draft.
 * It is set from a draft or a link that opens, so a feature must check its part before it uses it.
 */
export const parts = signal<Record<string, unknown>>({});
