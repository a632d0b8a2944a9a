// Runs layouts side by side, phase by phase, so that they share each reflow.
import { renderedParent } from '../dom/tree.js';
import { tryOrReport } from '../util/report.js';
import { type LayoutJob, PHASES, type Readings } from './layout-job.js';

/** Sorts jobs into levels, outermost first: an inner one must not measure while the one around it tries a size. */
export function levelsOf(jobs: readonly LayoutJob[]): LayoutJob[][] {
  const hosts = new Set(jobs.map(({ host }) => host));
  const levelsInside = new Map<Element, number>();
  const levelOf = (element: Element): number => {
    const parent = renderedParent(element);
    if (parent && !levelsInside.has(parent)) levelsInside.set(parent, levelOf(parent) + Number(hosts.has(parent)));
    return parent ? levelsInside.get(parent)! : 0;
  };
  const levels: LayoutJob[][] = [];
  for (const job of jobs) (levels[levelOf(job.host)] ??= []).push(job);
  return levels;
}

/** Runs the jobs to their ends and records their sizes. Returns the readings that still hold. */
export function runInPhases(jobs: readonly LayoutJob[], isTrial: boolean): Readings {
  const waiting = PHASES.map((): (() => void)[] => []);
  const ended: (() => void)[] = [];
  const readings: Readings = new Map();
  for (const job of jobs) {
    const { isInvalid, isRunning } = job;
    const steps = job.run();
    const end = (): void => ((job.isRunning = isRunning), job.record(readings));
    const step = (current?: string): void => {
      const next = tryOrReport(() => steps.next().value);
      readings.clear();
      if (next === 'arrange' && isTrial) Object.assign(job, { isInvalid, isRunning });
      else if (next) waiting[PHASES.indexOf(next)]!.push(() => step(next));
      // A layout with no further phase reads and writes in any order. It is recorded before a neighbour can resize it.
      else if (current === 'arrange') end();
      else ended.push(end);
    };
    Object.assign(job, { isInvalid: false, isRunning: true });
    step();
  }
  for (;;) {
    const phase = waiting.findIndex((steps) => steps.length > 0);
    if (phase < 0 || PHASES[phase] === 'read') for (const end of ended.splice(0)) end();
    if (phase < 0) return readings;
    for (const step of waiting[phase]!.splice(0)) step();
  }
}
