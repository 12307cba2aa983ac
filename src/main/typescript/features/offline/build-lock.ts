/** The Web Lock that the open pages of one build share. */
export function buildLock(build: string): string {
  return `jsonproof-build-${build}`;
}
