export function groupByKey<T extends { readonly key: unknown }>(entries: Iterable<T>): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const entry of entries) {
    const group = groups.get(entry.key);
    if (group) group.push(entry);
    else groups.set(entry.key, [entry]);
  }
  return groups;
}
