// Warns of settings that cannot work with the items. It loads when the first item has no key or no text.
import { describeValue } from '../../util/report.js';
import type { DataContext } from './data-context.js';
import { findMissingField } from './missing-field.js';
import { warnOnce } from './warn-once.js';

type Setting = 'item-key' | 'display-path' | 'data-bind';

interface Checks {
  /** The paths of `data-bind` that gave no value. */
  readonly bound: Set<string>;
  /** Each path is checked once, because a search may read every item. */
  readonly done: Set<string>;
  timer?: ReturnType<typeof setTimeout> | undefined;
}

const checksByHost = new WeakMap<Element, Checks>();

/** Yields the items that have loaded, including those that are filtered out or folded away. */
function* everyItem({ host, collection, liveItemsOf }: DataContext): Iterable<unknown> {
  const { items, owner } = collection();
  for (let index: number | undefined = -1; (index = items.search(() => true, index + 1)) !== undefined;)
    yield items.at(index);
  yield* owner.everyItem?.() ?? [];
  if (liveItemsOf(host.items)) yield* (host.items as { all?: Iterable<unknown> }).all ?? [];
}

function pathsToCheck({ host, liveItemsOf }: DataContext, { bound, done }: Checks): [Setting, string][] {
  const paths: [Setting, unknown][] = [
    // A view supplies its own key.
    ['item-key', !liveItemsOf(host.items) && host.itemKey],
    ['display-path', host.displayPath],
    ...[...bound].map((path): [Setting, string] => ['data-bind', path]),
  ];
  return paths.filter((each): each is [Setting, string] => typeof each[1] === 'string' && !done.has(each.join()));
}

function check(context: DataContext, checks: Checks): void {
  const { host } = context;
  checks.timer = undefined;
  if (!host.isConnected || context.collection().items.search(() => true) === undefined) return;
  for (const [setting, path] of pathsToCheck(context, checks)) {
    checks.done.add([setting, path].join());
    const fields = findMissingField(everyItem(context), path)?.fields;
    if (!fields) continue;
    const known = fields.length > 0 ? ` They have: ${fields.join(', ')}.` : '';
    warnOnce(host, `has ${setting}=${describeValue(path)}, but none of its items has that field.${known}`);
  }
}

/** The paths are checked in a later task, because a page may set the items and the paths one after the other. */
export function checkSettings(context: DataContext, boundPath?: string): void {
  const { host } = context;
  const checks = checksByHost.get(host) ?? { bound: new Set(), done: new Set() };
  checksByHost.set(host, checks);
  if (host.hasAttribute('items'))
    warnOnce(host, 'ignores the attribute items, which can hold only text. Set the property: element.items = [...].');
  if (boundPath !== undefined) checks.bound.add(boundPath);
  if (pathsToCheck(context, checks).length > 0) checks.timer ??= setTimeout(() => check(context, checks));
}
