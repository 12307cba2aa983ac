/** The size of a text as UTF-8. Each half of a surrogate pair counts two, so the sizes of any pieces add up. */
export function byteLength(text: string): number {
  let bytes = text.length;
  const firstWide = text.search(/[^\0-\x7f]/);
  if (firstWide < 0) return bytes;
  for (let offset = firstWide; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return bytes;
}
