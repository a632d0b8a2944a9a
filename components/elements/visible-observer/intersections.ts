// Shares one IntersectionObserver among all targets that have the same options.
import { hasLayout } from '../../dom/has-layout.js';
import { tryOrReport } from '../../util/report.js';
import { windowOf } from '../../dom/tree.js';
import type { Margins } from './margins.js';

export interface Watch {
  /** The latest entry for the target. */
  entry?: IntersectionObserverEntry;
  readonly onChange: () => void;
  stop(): void;
}

interface Pool {
  readonly observer: IntersectionObserver;
  readonly watches: Map<Element, Set<Watch>>;
}

const poolsByRoot = new Map<Element | Document | Window, Map<string, Pool>>();

/**
 * Stores the entries of all observers before it calls any listener. A listener that compares two observers would
 * otherwise see one new entry and one old one.
 */
function deliver(first: Pool, entries: IntersectionObserverEntry[]): void {
  const changed = new Set<() => void>();
  for (const pool of [...poolsByRoot.values()].flatMap((pools) => [...pools.values()])) {
    for (const entry of [...(pool === first ? entries : []), ...pool.observer.takeRecords()]) {
      for (const watch of pool.watches.get(entry.target) ?? []) {
        watch.entry = entry;
        changed.add(watch.onChange);
      }
    }
  }
  for (const onChange of changed) tryOrReport(onChange);
}

export function watchIntersection(
  target: Element,
  init: IntersectionObserverInit & Margins & { threshold: number[] },
  onChange: () => void,
): Watch {
  if (!hasLayout) return { onChange, stop() {} };
  const view = windowOf(target);
  const [root, key] = [init.root ?? view, `${init.rootMargin} ${init.scrollMargin} ${init.threshold.join()}`];
  const pools = poolsByRoot.get(root) ?? new Map<string, Pool>();
  const pool: Pool = pools.get(key) ?? {
    observer: new view.IntersectionObserver((entries) => deliver(pool, entries), init),
    watches: new Map(),
  };
  const watches = pool.watches.get(target) ?? new Set();
  const watch: Watch = {
    onChange,
    stop(): void {
      if (!watches.delete(watch) || watches.size > 0) return;
      pool.observer.unobserve(target);
      if (pool.watches.delete(target) && pool.watches.size === 0) pools.delete(key);
      if (pools.size === 0) poolsByRoot.delete(root);
    },
  };
  poolsByRoot.set(root, pools.set(key, pool));
  pool.watches.set(target, watches.add(watch));
  // Observing the target again makes the observer report its current state.
  pool.observer.unobserve(target);
  pool.observer.observe(target);
  return watch;
}
