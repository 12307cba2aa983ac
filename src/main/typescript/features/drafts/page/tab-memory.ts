// What a tab remembers through a reload or a crash. A duplicated tab starts with a copy of it.
type Name = "draft" | "restoring";

export function recall(name: Name): string | undefined {
  try {
    return sessionStorage.getItem(`jsonproof.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Name, value: string): void {
  try {
    sessionStorage.setItem(`jsonproof.${name}`, value);
  } catch {
    // A reload then finds the latest idle draft, as a new tab does.
  }
}
