// Runs every element's measuring, with one ResizeObserver a window.

import { guarded } from './report.js';
import { ancestorsOf, windowOf } from './tree.js';

/**
 * A layout that yields between reading and writing, so that many can share each reflow. Before it reads how much room
 * it has, it yields `'room'` and waits for the others: a neighbour that is trying a size out may have changed that.
 */
export type LayoutSteps<Result = void> = Generator<'room' | undefined, Result, void>;

export interface LayoutJob {
  readonly host: Element;
  /** The elements that it watches, with the size that each had when it last ran. */
  readonly sizes: Map<Element, string>;
  run(): LayoutSteps | void;
}

/** Layouts that resize each other get this many rounds in one frame, and go on in the next. */
const MAX_ROUNDS = 4;

const watchers = new Map<Element, Set<LayoutJob>>();
const observers = new WeakMap<Window, ResizeObserver>();
/** Remembered, because an element that was adopted by another document has a different window by the time it leaves. */
const observedBy = new WeakMap<Element, ResizeObserver>();
const pausedObservers = new WeakSet<ResizeObserver>();
const queued = new Set<LayoutJob>();
let flushing: Promise<void> | undefined;
/** Whether sizes will be noted when the jobs now running end. */
let isRunning = false;

function sizeOf(element: Element): string {
  const style = getComputedStyle(element);
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  // Only compared, so the cheapest reading that misses neither padding nor fractions will do.
  return `${offsetWidth} ${offsetHeight} ${style.width} ${style.height}`;
}

function observerFor(element: Element): ResizeObserver {
  const view = windowOf(element);
  const observer = observers.get(view) ?? new view.ResizeObserver((entries) => onResize(entries, view));
  observers.set(view, observer);
  return observer;
}

function observe(element: Element): void {
  const observer = observerFor(element);
  observedBy.set(element, observer);
  if (!pausedObservers.has(observer)) observer.observe(element, { box: 'border-box' });
}

function outdatedJobs(elements: Iterable<Element>): Set<LayoutJob> {
  const outdated = new Set<LayoutJob>();
  for (const element of elements) {
    const size = sizeOf(element);
    for (const job of watchers.get(element) ?? []) if (job.sizes.get(element) !== size) outdated.add(job);
  }
  return outdated;
}

/**
 * Resizing an observed element from the observer's callback raises a "ResizeObserver loop" error. So the observer
 * rests until the next frame, and the knock-on changes of this one are found by comparing sizes.
 */
function onResize(entries: ResizeObserverEntry[], view: Window): void {
  let outdated = outdatedJobs(entries.map(({ target }) => target));
  if (outdated.size === 0) return;
  const observer = observers.get(view)!;
  observer.disconnect();
  pausedObservers.add(observer);
  view.requestAnimationFrame(() => {
    pausedObservers.delete(observer);
    for (const element of watchers.keys()) if (windowOf(element) === view) observe(element);
  });
  for (let round = 0; round < MAX_ROUNDS && outdated.size > 0; round++) {
    runJobs(outdated);
    outdated = outdatedJobs(watchers.keys());
  }
}

function runInStep(jobs: LayoutJob[]): void {
  const wasRunning = isRunning;
  isRunning = true;
  let running = jobs.flatMap((job) => guarded(() => job.run()) ?? []);
  const waiting: LayoutSteps[] = [];
  while (running.length > 0) {
    running = running.filter((steps) => {
      const step = guarded(() => steps.next());
      if (step?.value === 'room') waiting.push(steps);
      return step && !step.done && !step.value;
    });
    if (running.length === 0) running = waiting.splice(0);
  }
  isRunning = wasRunning;
  for (const { sizes } of jobs) for (const element of sizes.keys()) sizes.set(element, sizeOf(element));
}

/** Outer elements go first: an inner one must not measure while the one around it is trying a size out. */
export function runJobs(jobs: Iterable<LayoutJob>): void {
  let waiting = [...jobs].filter(({ host }) => host.isConnected);
  while (waiting.length > 0) {
    const hosts = new Set(waiting.map(({ host }) => host));
    const inner = new Set(waiting.filter(({ host }) => ancestorsOf(host).some((ancestor) => hosts.has(ancestor))));
    runInStep(waiting.filter((job) => !inner.has(job)));
    waiting = [...inner];
  }
}

/** Runs the job in a microtask, together with all others asked for by then. */
export function queueJob(job: LayoutJob): void {
  queued.add(job);
  flushing ??= Promise.resolve().then(() => {
    flushing = undefined;
    flushJobs();
  });
}

/** Runs now what was queued. */
export function flushJobs(): void {
  const jobs = [...queued];
  queued.clear();
  runJobs(jobs);
}

/** Runs now the jobs of those of these elements that watch their own size, if that has changed. */
export function runResized(elements: Iterable<Element>): void {
  const hosts = new Set([...elements].filter((element) => watchers.has(element)));
  runJobs([...outdatedJobs(hosts)].filter(({ host }) => hosts.has(host)));
}

export function queuedJobsDone(): Promise<void> | undefined {
  return flushing;
}

/** Makes these the elements whose change of size runs the job. */
export function watchSizes(job: LayoutJob, elements: Iterable<Element>): void {
  const wanted = new Set(elements);
  for (const element of job.sizes.keys()) {
    if (wanted.has(element)) continue;
    job.sizes.delete(element);
    const jobs = watchers.get(element)!;
    jobs.delete(job);
    if (jobs.size > 0) continue;
    watchers.delete(element);
    observedBy.get(element)?.unobserve(element);
  }
  for (const element of wanted) {
    if (job.sizes.has(element)) continue;
    job.sizes.set(element, isRunning ? '' : sizeOf(element));
    watchers.set(element, (watchers.get(element) ?? new Set<LayoutJob>()).add(job));
    observe(element);
  }
}
