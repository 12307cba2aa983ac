/** By the same test as Monaco's, so that the two agree on Command and Control. */
export const IS_MAC = navigator.userAgent.includes("Macintosh");
