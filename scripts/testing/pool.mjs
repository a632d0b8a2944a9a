import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

/** @param {string} name @param {number} fallback */
export function wholeNumberFromEnv(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1 on.`);
  return value;
}

const MOST_JOBS = 8;
/** How often the pool looks at the load, in milliseconds, and how many cores must be idle for one more job to start. */
const LOOK_INTERVAL = 700;
const SPARE_CORES = 0.4;

/**
 * The CPU time that the machine has had to spare, in milliseconds. That includes work of low priority, which gives way.
 * It is not all the time that was not used, because a virtual machine also loses time to its host.
 */
const spareTime = () => cpus().reduce((sum, { times }) => sum + times.idle + times.nice, 0);

/**
 * Calls `run` for each job, in order. Tests mostly wait for frames, so each core carries two, and more start while the
 * cores have time to spare. `TEST_JOBS` gives a fixed number instead.
 * @template Job
 * @param {Job[]} jobs
 * @param {(job: Job) => Promise<void>} run
 */
export async function runSideBySide(jobs, run) {
  const least = wholeNumberFromEnv('TEST_JOBS', Math.min(2 * availableParallelism(), MOST_JOBS));
  const most = wholeNumberFromEnv('TEST_JOBS', Math.min(2 * least, MOST_JOBS));
  const waiting = [...jobs];
  /** @type {Set<Promise<unknown>>} */
  const running = new Set();
  let last = { time: performance.now(), spare: spareTime() };

  function hasSpareTime() {
    const [before, time] = [last, performance.now()];
    if (time - before.time < LOOK_INTERVAL) return false;
    last = { time, spare: spareTime() };
    return (last.spare - before.spare) / (time - before.time) >= SPARE_CORES;
  }

  while (waiting.length > 0) {
    if (running.size < least || (hasSpareTime() && running.size < most)) {
      /** @type {Promise<unknown>} */
      const job = run(/** @type {Job} */ (waiting.shift())).then(() => running.delete(job));
      running.add(job);
    } else await Promise.race([...running, sleep(LOOK_INTERVAL / 4)]);
  }
  await Promise.all(running);
}
