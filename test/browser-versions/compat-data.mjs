// Looks up features in MDN's compatibility data.
import { createRequire } from 'node:module';

export const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Returns a number that sorts as the version does. What a browser lacks sorts last. */
export function rankOf(version) {
  const [, major, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return major ? major * 100 + Number(minor) : Infinity;
}

/** Returns the rank of the first version that has the feature. A `prefix` is one that the code also writes. */
export function firstVersion({ __compat }, browser, prefix) {
  const statements = [__compat.support[browser] ?? []]
    .flat()
    .filter((each) => !each.flags && !each.alternative_name && [undefined, prefix].includes(each.prefix));
  // Partial support is listed as removed in the version that completes it.
  const lasting = statements.filter(
    ({ version_removed: end }) => !end || statements.some(({ version_added }) => version_added === end),
  );
  // A selector with partial support has another syntax, as `:state()` had in Chrome.
  const usable = lasting.filter((each) => !(each.partial_implementation && __compat.source_file.includes('selectors')));
  return Math.min(...usable.map(({ version_added }) => rankOf(version_added)));
}

/** Lists all features below a node of the data, each with its `name` and the name of its `owner`. */
export function featuresIn(node, owner = '') {
  return Object.entries(node)
    .filter(([name]) => name !== '__compat')
    .flatMap(([name, feature]) => [
      ...(feature.__compat ? [{ name, owner, feature }] : []),
      ...featuresIn(feature, name),
    ]);
}
