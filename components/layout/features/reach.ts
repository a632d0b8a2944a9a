// Finds the parts of a page that some layouts may have resized, so that the rest of a large page need not be read.
// This module imports no value, so that it does not split the first download.
import type { LayoutJob } from '../layout-job.js';
import type { SizeObserver } from '../size-observer.js';

const sizesOf = (element: Element): unknown[] => {
  const { width, height } = getComputedStyle(element);
  return [width, height, element.clientWidth, element.clientHeight];
};

const displayOf = (element: Element): string => getComputedStyle(element).display;

/**
 * Call this before the jobs run, and call its result afterwards. That pauses the observer for all that the jobs may
 * have resized, and returns the jobs that depend on it.
 */
export function watchReach(
  jobs: readonly LayoutJob[],
  observer: SizeObserver<LayoutJob>,
  jobsIn: (root: Node) => Set<LayoutJob>,
  parentOf: (element: Element) => Element | undefined,
): () => Set<LayoutJob> {
  const pauseFor = (affected: Set<LayoutJob>): Set<LayoutJob> => {
    for (const job of affected) observer.pause(job.observed);
    return affected;
  };
  const hosts = jobs.map(({ host }) => host);
  const all = jobsIn(hosts[0]!.ownerDocument);
  // When most jobs run, checking the others costs less than finding out which of them are affected.
  if (2 * jobs.length > all.size) return () => pauseFor(all);
  const before = new Map<Element, unknown[]>();
  for (const host of hosts)
    for (let each: Element | undefined = host; each && !before.has(each); each = parentOf(each))
      before.set(each, sizesOf(each));

  return () => {
    /** The elements in which anything may have another size. */
    const within = new Set<Element>();
    // What a slot shows belongs to the slot's host, and an element with no box is laid out by its parent.
    const include = (element: Element | undefined): unknown =>
      element &&
      (displayOf(element) === 'contents' || element.matches('slot, :has(slot)')
        ? include(parentOf(element))
        : within.add(element));
    const affected = new Set<LayoutJob>();
    hosts.forEach(include);
    for (const [element, old] of before) {
      const [width, height, clientWidth, clientHeight] = sizesOf(element).map((size, at) => size !== old[at]);
      const parent = parentOf(element);
      // A job around the hosts may watch more than what lies on the way to them.
      for (const job of observer.watchersOf(element)) if (width || height || before.has(job.host)) affected.add(job);
      // A height that follows the content matters only to positioned descendants. A scrollbar matters to all.
      if (clientWidth || (height ? getComputedStyle(element).position !== 'static' : clientHeight)) include(element);
      // Blocks in a block only move each other. In any other layout, siblings share the room.
      if ((width || height) && parent && (displayOf(parent) !== 'block' || /inline/.test(displayOf(element))))
        include(parent);
    }
    for (const root of within) for (const job of jobsIn(root)) affected.add(job);
    observer.pause(before.keys());
    return pauseFor(affected);
  };
}
