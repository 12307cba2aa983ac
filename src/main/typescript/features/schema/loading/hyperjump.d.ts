/** The drafts' own schemas, from Hyperjump's package. Its `exports` hide them, so the bundler has an alias for it. */
declare module "meta-schemas/*" {
  const schema: import("../../../core/exact-value.ts").ExactObject;
  export default schema;
}
