import { percentDecoded } from "../../../core/syntax/escapes.ts";

/** Stands for the place of a schema that has none. No such host can exist, and the folders leave room for `../`. */
export const NOWHERE = `https://schema.invalid/${"-/".repeat(12)}`;
const SCHEMASTORE = /^https?:\/\/(?:json\.|www\.)?schemastore\.org\/([^?#]+?)(?:\.json)?(?=#|$)/;

/** SchemaStore has two hosts, one of which redirects to the other, and serves each file with and without `.json`. */
export function canonical(uri: string): string {
  return uri.replace(SCHEMASTORE, "https://www.schemastore.org/$1.json");
}

/** Without its fragment. Undefined where the reference is no URI. */
export function resolved(reference: string, base: string): string | undefined {
  const [address = ""] = reference.split("#", 1);
  if (address === "") return base;
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

/** The way from one URI to another, or that other itself if it is on another host. */
export function relative(from: string, to: string): string {
  const [own, other] = [from.split("/"), to.split("/")];
  const HOST_PARTS = 3;
  if (own.length <= HOST_PARTS || own.slice(0, HOST_PARTS).join() !== other.slice(0, HOST_PARTS).join()) return to;
  own.pop();
  let shared = 0;
  while (shared < own.length && shared < other.length - 1 && own[shared] === other[shared]) shared++;
  return "../".repeat(own.length - shared) + other.slice(shared).join("/");
}

/** As a user knows it. */
export function shown(uri: string): string {
  return uri.startsWith(new URL(NOWHERE).origin) ? decoded(relative(NOWHERE, uri)) : uri;
}

export function decoded(text: string): string {
  return percentDecoded(text) ?? text;
}
