/** In the command palette, and as the tooltips of buttons. */
export const COMMAND_TITLES = {
  open: "Schema: open a file",
  infer: "Schema: infer one from the text",
  find: "Schema: find one on the web",
  add: "Schema: add files for $ref",
  formats: "Schema: start or stop checking formats",
  retry: "Schema: check again",
  remove: "Schema: remove it",
};

export type SchemaCommand = keyof typeof COMMAND_TITLES;
