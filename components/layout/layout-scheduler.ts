// Decides which layouts run, and when. A job is dirty if it was invalidated, or if a size that it recorded has changed.
import { parentOrHostOf, renderedParent, windowOf } from '../dom/tree.js';
import { tryOrReport } from '../util/report.js';
import type * as Reach from './features/reach.js';
import type { LayoutJob, Readings } from './layout-job.js';
import { levelsOf, runInPhases } from './layout-phases.js';
import { nextTurn } from './layout-turns.js';
import { SizeObserver } from './size-observer.js';

/** Layouts that resize each other get this many rounds, and then go on in the next frame. */
const ROUND_BUDGET = 20;
/** In a page with no more jobs than this, checking all of them costs less than finding out which may be affected. */
const FEW_JOBS = 32;

const observers = new WeakMap<Document, SizeObserver<LayoutJob>>();
/** For each node, the connected jobs whose host is that node or lies inside it. */
const jobsByAncestor = new WeakMap<Node, Set<LayoutJob>>();
const queued = new Set<LayoutJob>();
/** What each job has to tell the page once all sizes are final. */
const reports = new Map<LayoutJob, () => void>();
let nextSettle: Promise<void> | undefined;
let runDepth = 0;
/** The observer that is reporting, until the microtasks that it caused have run. */
let reporting: SizeObserver<LayoutJob> | undefined;
let reach: typeof Reach | undefined;
let reachRequest: unknown;
const importReach = (): Promise<typeof Reach> => import('./features/reach.js');

const jobsIn = (root: Node): Set<LayoutJob> => jobsByAncestor.get(root) ?? new Set();
const isLarge = (page: Document): boolean => jobsIn(page).size > FEW_JOBS;

/** Lets `settle(root)` find the job. Returns the function that removes it again. */
export function register(job: LayoutJob): () => void {
  const sets: Set<LayoutJob>[] = [];
  for (let node: Node | undefined = job.host; node; node = parentOrHostOf(node)) {
    if (!jobsByAncestor.has(node)) jobsByAncestor.set(node, new Set());
    sets.push(jobsByAncestor.get(node)!.add(job));
  }
  // A page that cannot fetch this code is only slower.
  if (isLarge(job.host.ownerDocument))
    reachRequest ??= Promise.resolve(importReach()).then(
      (module) => (reach = module),
      () => {},
    );
  return () => sets.forEach((jobs) => jobs.delete(job));
}

export function observerOf(element: Element): SizeObserver<LayoutJob> {
  const page = element.ownerDocument;
  if (!observers.has(page)) observers.set(page, createObserver(page, windowOf(element)));
  return observers.get(page)!;
}

function createObserver(page: Document, view: Window & typeof globalThis): SizeObserver<LayoutJob> {
  // No observer reports the size of the paper.
  view.matchMedia('print').addEventListener('change', () => runDirty(jobsIn(page)));
  const observer: SizeObserver<LayoutJob> = new SizeObserver(view, (entries) => {
    // WebKit may tell of the children that it has parsed after this callback, but before the reporting ends.
    reporting = observer;
    queueMicrotask(() => queueMicrotask(() => (reporting = undefined)));
    runDirty(entries.flatMap((entry) => observer.watchersOf(entry.target).filter((job) => !job.knows(entry))));
    // While the observer is paused, only a comparison finds the jobs that those have resized in turn.
    if (observer.isAllPaused) runDirty(jobsIn(page));
  });
  return observer;
}

/** Returns the observer if it may be reporting. Resizing one of its elements then raises a "ResizeObserver loop" error. */
function busyObserver(element: Element): SizeObserver<LayoutJob> | undefined {
  const observer = observers.get(element.ownerDocument);
  return reporting ?? (observer?.paused && observer);
}

/** Call this before running code that may resize anything in the element's page, such as the page's own listeners. */
export const expectAnyResize = (element: Element): void => busyObserver(element)?.pause();

/**
 * Pauses the observer for whatever these jobs may resize. In a large page that is known only once they have run, so
 * call the result then. It returns the jobs that may have been affected.
 */
function pauseFor(jobs: readonly LayoutJob[]): (() => Iterable<LayoutJob>) | undefined {
  const { host } = jobs[0]!;
  const observer = busyObserver(host);
  observer?.pause(reach && isLarge(host.ownerDocument) ? [] : undefined);
  return observer?.isAllPaused === false ? reach!.watchReach(jobs, observer, jobsIn, renderedParent) : undefined;
}

/** The job runs in a microtask if it is dirty then, together with all others that were queued. */
export function enqueue(job: LayoutJob): void {
  queued.add(job);
  nextSettle ??= nextTurn(job.host).then(() => {
    const jobs = [...queued];
    nextSettle = undefined;
    queued.clear();
    runDirty(jobs);
  });
}

export const report = (job: LayoutJob, tell: () => void): void => void (runDepth ? reports.set(job, tell) : tell());

export const queuedJobsDone = (): Promise<void> | undefined => nextSettle;

/**
 * Runs the dirty jobs now. With a `root`, it is a trial: the caller has given that element a size in order to measure
 * it, so only the jobs inside it run, and the page is told nothing yet.
 */
export const settle = (root?: Element): void => runDirty(root ? jobsIn(root) : queued, !!root);

/** Runs those of these jobs that are dirty, until all are clean, their sizes repeat, or the budget is spent. */
export function runDirty(candidates: Iterable<LayoutJob>, isTrial = false): void {
  const jobs = new Set(candidates);
  const states = new Set<string>();
  let readings: Readings = new Map();
  const isResized = (job: LayoutJob): boolean => job.canRun() && job.isResized(readings);
  const isDirty = (job: LayoutJob): boolean => (job.isInvalid ? job.canRun() : isResized(job));
  let dirty = [...jobs].filter(isDirty);
  runDepth++;
  for (let round = 1; dirty.length > 0; round++) {
    const findAffected = pauseFor(dirty);
    // An outer layout may have settled the inner ones, so those are checked again.
    for (const [depth, level] of levelsOf(dirty).entries())
      readings = runInPhases(depth > 0 ? level.filter(isDirty) : level, isTrial);
    for (const job of findAffected?.() ?? []) if (!isTrial) jobs.add(job);
    // A job that was invalidated meanwhile waits for the next turn.
    dirty = [...jobs].filter(isResized);
    const isRepeat = states.size === states.add(dirty.map((job) => job.describe(readings)).join()).size;
    if (!isRepeat && round < ROUND_BUDGET) continue;
    // Layouts that undo each other stay as they are. Otherwise the paused observer reports them in the next frame.
    for (const job of isTrial ? [] : dirty) {
      if (isRepeat) job.record(readings);
      else observerOf(job.host).pause();
    }
    break;
  }
  runDepth--;
  for (const [job, tell] of runDepth > 0 ? [] : [...reports]) {
    // A job that has something to tell, though it did not run, was changed by another one.
    if (!jobs.has(job)) expectAnyResize(job.host);
    if (isTrial) enqueue(job);
    else if (reports.delete(job)) tryOrReport(tell);
  }
}
