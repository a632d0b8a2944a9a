import { availableParallelism } from 'node:os';

/** @param {string} name @param {number} fallback */
export function wholeNumberFromEnv(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1 on.`);
  return value;
}

/** How many jobs run side by side. Tests mostly wait for frames, so a core carries more than one. */
export const poolSize = () => wholeNumberFromEnv('TEST_JOBS', Math.min(2 * availableParallelism(), 8));

/**
 * Calls `run` for each job, in order, with at most `size` calls unfinished at a time.
 * @template Job
 * @param {Job[]} jobs
 * @param {number} size
 * @param {(job: Job) => Promise<void>} run
 */
export async function runSideBySide(jobs, size, run) {
  // The workers share one iterator, so each job is taken once.
  const queue = jobs.values();
  const work = async () => {
    for (const job of queue) await run(job);
  };
  await Promise.all(Array.from({ length: size }, work));
}
