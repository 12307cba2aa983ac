import { unicodeEscapes } from "../../../core/issues/quoting.ts";

/** `JSON.stringify` leaves these raw, and a terminal obeys some of them. */
export function printableJson(json: string): string {
  return json.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, unicodeEscapes);
}
