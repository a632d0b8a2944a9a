/** Drops parts from the end of a tag until `Intl` takes it. `undefined` stands for the system's language. */
export function usableLocale(lang: string): string | undefined {
  for (
    const parts = lang
      .trim()
      .replace(/[.@].*/, '')
      .split(/[-_]/);
    parts.length > 0;
    parts.pop()
  ) {
    try {
      return Intl.getCanonicalLocales(parts.join('-'))[0];
    } catch {
      // `Intl` rejects this tag, so try a shorter one.
    }
  }
  return undefined;
}
