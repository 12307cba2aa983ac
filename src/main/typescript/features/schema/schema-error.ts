export type SchemaFault = "invalid-schema" | "unresolved-ref" | "ref-loop";

export interface SchemaPlace {
  /** The document that holds the fault: a key of `documents` or an `$id`. Empty for the schema itself. */
  uri: string;
  /** A JSON Pointer into that document. */
  pointer: string;
}

/** Something about a usable schema that its author should know. */
export interface SchemaNote extends SchemaPlace {
  code: "assumed-draft" | "ignored-keyword";
  message: string;
}

/** Why a schema cannot be used. */
export class SchemaError extends Error implements SchemaPlace {
  override readonly name = "SchemaError";
  readonly code: SchemaFault;
  readonly uri: string;
  readonly pointer: string;
  /** For an unresolved `$ref` to another document: the URI under which `documents` should hold it. */
  readonly missing: string | undefined;

  constructor(code: SchemaFault, reason: string, { uri, pointer }: SchemaPlace, missing?: string) {
    super(uri || pointer ? `${reason} (at ${uri}#${pointer})` : reason);
    this.code = code;
    this.uri = uri;
    this.pointer = pointer;
    this.missing = missing;
  }
}
