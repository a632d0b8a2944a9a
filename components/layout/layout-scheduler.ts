// Runs every element's measuring, with one ResizeObserver a window.

import { nextTurn } from './layout-turns.js';
import type { Size } from '../dom/measure.js';
import { guarded } from '../util/report.js';
import { type Surroundings, differ, surroundingsReader } from './surroundings.js';
import { renderedParent, windowOf } from '../dom/tree.js';
import { sameItems } from '../util/iterables.js';

/**
 * A layout that yields between reading and writing, so that many can share each reflow. Before it reads how much room
 * it has, it yields `'room'` and waits for the others: a neighbour that is trying a size out may have changed that.
 */
export type LayoutSteps<Result = void> = Generator<'room' | undefined, Result, void>;

/** Only compared, so the cheapest reading that misses neither padding nor fractions will do. */
type Reading = readonly [offsetWidth: number, offsetHeight: number, styleWidth: number, styleHeight: number];

interface Watched {
  readonly jobs: Set<LayoutJob>;
  readonly style: CSSStyleDeclaration;
  /** Remembered, because an element that was adopted by another document has a different window by the time it leaves. */
  observer?: ResizeObserver;
}

export interface LayoutJob {
  readonly host: Element;
  /** The elements that it watches, with the size that each had when it last ran. */
  readonly sizes: Map<Element, Reading | undefined>;
  /** A watched element, and the size of it that the last run worked from. */
  basis?: readonly [Element, Partial<Size>];
  run(): LayoutSteps | void;
}

/** Layouts that resize each other get this many rounds in one frame, and go on in the next. */
const MAX_ROUNDS = 4;
/** In frames. */
const LONGEST_CYCLE = 8;

const watchers = new Map<Element, Watched>();
const observers = new WeakMap<Window, ResizeObserver>();
const pausedObservers = new WeakSet<ResizeObserver>();
const queued = new Set<LayoutJob>();
/** The sizes at the end of each of the last frames, while all of those have left layouts outdated. */
const unsettled = new Set<string>();
let flushing: Promise<void> | undefined;
/** Whether sizes will be noted when the jobs now running end. */
let isRunning = false;
/** The window whose observer has just reported, until the microtasks that were waiting then have had their jobs run. */
let reporting: Window | undefined;

function sizeOf(element: Element): Reading {
  const { offsetWidth = 0, offsetHeight = 0 } = element as Partial<HTMLElement>;
  const { width, height } = watchers.get(element)!.style;
  return [offsetWidth, offsetHeight, parseFloat(width), parseFloat(height)];
}

const agrees = (rounded: number, exact: number, reported: number): boolean =>
  Math.abs(rounded - reported) < 1 && Math.abs(exact - reported) < 0.01;

/** Most reports only repeat what is known, and for a box with no padding that shows without a new reading. */
function isNews({ target, borderBoxSize }: ResizeObserverEntry): boolean {
  const box = borderBoxSize[0];
  for (const job of watchers.get(target)?.jobs ?? []) {
    const known = job.sizes.get(target);
    if (!known || !box || !agrees(known[0], known[2], box.inlineSize) || !agrees(known[1], known[3], box.blockSize))
      return true;
  }
  return false;
}

function observerFor(element: Element): ResizeObserver {
  const view = windowOf(element);
  if (!observers.has(view)) {
    observers.set(view, new view.ResizeObserver((entries) => onResize(entries, view)));
    // No observer reports the paper's size.
    view.matchMedia('print').addEventListener('change', () => runOutdated(outdatedJobs(watchers.keys())));
  }
  return observers.get(view)!;
}

function observe(element: Element): void {
  const observer = (watchers.get(element)!.observer = observerFor(element));
  if (!pausedObservers.has(observer)) observer.observe(element, { box: 'border-box' });
}

function outdatedJobs(elements: Iterable<Element>): Set<LayoutJob> {
  const outdated = new Set<LayoutJob>();
  for (const element of elements) {
    const width = (element as Partial<HTMLElement>).offsetWidth ?? 0;
    let size: Reading | undefined;
    for (const job of watchers.get(element)!.jobs) {
      const known = job.sizes.get(element);
      if (known?.[0] !== width || !sameItems(known, (size ??= sizeOf(element)))) outdated.add(job);
    }
  }
  return outdated;
}

/** Resizing an observed element while the observer reports raises a "ResizeObserver loop" error. */
function pauseUntilNextFrame(view: Window): void {
  const observer = observers.get(view)!;
  if (pausedObservers.has(observer)) return;
  observer.disconnect();
  pausedObservers.add(observer);
  view.requestAnimationFrame(() => {
    pausedObservers.delete(observer);
    for (const element of watchers.keys()) if (windowOf(element) === view) observe(element);
  });
}

/** With the observer paused, knock-on changes are found by comparing sizes. */
function onResize(entries: ResizeObserverEntry[], view: Window): void {
  // WebKit may tell of the children that it has parsed only after this callback, but before the reporting ends.
  reporting = view;
  queueMicrotask(() => queueMicrotask(() => (reporting = undefined)));
  const outdated = outdatedJobs(entries.filter(isNews).map(({ target }) => target));
  if (outdated.size > 0) pauseUntilNextFrame(view);
  runOutdated(outdated);
}

function runOutdated(outdated: Set<LayoutJob>): void {
  for (let round = 0; round < MAX_ROUNDS && outdated.size > 0; round++) {
    // Those that ran last have only just noted their sizes.
    const fresh = new Set(runJobs(outdated));
    outdated = outdatedJobs(
      [...watchers].flatMap(([element, { jobs }]) => ([...jobs].every((job) => fresh.has(job)) ? [] : element)),
    );
  }
  breakCycle(outdated);
}

/** Layouts that undo each other would do so for ever. Once a frame ends as an earlier one did, they stay as they are. */
function breakCycle(outdated: Set<LayoutJob>): void {
  const state = [...outdated].map(({ sizes }) => [...sizes.values()]).join();
  if (unsettled.has(state)) outdated.forEach(noteSizes);
  if (outdated.size === 0 || unsettled.size >= LONGEST_CYCLE) unsettled.clear();
  else unsettled.add(state);
}

function noteSizes({ sizes }: LayoutJob): void {
  sizes.forEach((known, element) => {
    const size = sizeOf(element);
    const observer = watchers.get(element)!.observer!;
    sizes.set(element, size);
    if (!known || pausedObservers.has(observer) || sameItems(known, size)) return;
    // Anew, or the observer would be silent if the old size is back by the next frame.
    observer.unobserve(element);
    observe(element);
  });
}

function hasLostBasis({ basis, sizes }: LayoutJob): boolean {
  const noted = basis && sizes.get(basis[0]);
  if (!noted) return false;
  const { width = noted[0], height = noted[1] } = basis[1];
  return Math.abs(width - noted[0]) >= 1 || Math.abs(height - noted[1]) >= 1;
}

function runInStep(jobs: LayoutJob[], repeats = 0): void {
  const wasRunning = isRunning;
  isRunning = true;
  const rooms = new Map<LayoutJob, Surroundings>();
  let running = jobs.flatMap((job) => {
    job.basis = undefined;
    const steps = guarded(() => job.run());
    return steps ? { job, steps } : [];
  });
  const waiting: typeof running = [];
  while (running.length > 0) {
    running = running.filter((entry) => {
      const step = guarded(() => entry.steps.next());
      if (step?.value === 'room') waiting.push(entry);
      return step && !step.done && !step.value;
    });
    if (running.length > 0) continue;
    running = waiting.splice(0);
    const around = surroundingsReader();
    for (const { job } of running) rooms.set(job, around(job.host));
  }
  isRunning = wasRunning;
  jobs.forEach(noteSizes);
  if (repeats === 2) return;
  // A neighbour may have taken room, or brought a scrollbar, since. No report will tell, as the new sizes are noted.
  // The last repeat leaves out the neighbours, which would only do the same again.
  const around = surroundingsReader();
  const misled = [...rooms].flatMap(([job, room]) =>
    job.host.isConnected && (hasLostBasis(job) || (repeats === 0 && differ(around(job.host), room))) ? job : [],
  );
  if (misled.length > 0) runInStep(misled, repeats + 1);
}

/**
 * Outer elements go first: an inner one must not measure while the one around it is trying a size out. Returns the
 * innermost.
 */
export function runJobs(jobs: Iterable<LayoutJob>): LayoutJob[] {
  let waiting = [...jobs].filter(({ host }) => host.isConnected);
  for (;;) {
    const isInJob = new Map(waiting.map(({ host }) => [host, true]));
    const isInner = (element: Element): boolean => {
      const parent = renderedParent(element);
      if (parent && !isInJob.has(parent)) isInJob.set(parent, isInner(parent));
      return !!parent && isInJob.get(parent)!;
    };
    const inner = new Set(waiting.filter(({ host }) => isInner(host)));
    runInStep(waiting.filter((job) => !inner.has(job)));
    if (inner.size === 0) return waiting;
    waiting = [...inner];
  }
}

/** Runs the job in a microtask, together with all others asked for by then. */
export function queueJob(job: LayoutJob): void {
  queued.add(job);
  flushing ??= nextTurn(job.host).then(() => {
    flushing = undefined;
    if (reporting) pauseUntilNextFrame(reporting);
    flushJobs();
  });
}

export const isQueued = (job: LayoutJob): boolean => queued.has(job);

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

/** Runs now those of these jobs that never have, or whose sizes have changed since. */
export function runBehind(jobs: readonly LayoutJob[]): void {
  runJobs(jobs.filter((job) => job.sizes.size === 0 || outdatedJobs(job.sizes.keys()).has(job)));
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
    const { jobs, observer } = watchers.get(element)!;
    jobs.delete(job);
    if (jobs.size > 0) continue;
    watchers.delete(element);
    observer!.unobserve(element);
  }
  for (const element of wanted) {
    if (job.sizes.has(element)) continue;
    const watched = watchers.get(element) ?? { jobs: new Set(), style: getComputedStyle(element) };
    watchers.set(element, watched);
    watched.jobs.add(job);
    job.sizes.set(element, isRunning ? undefined : sizeOf(element));
    observe(element);
  }
}
