/** A long job. After each small step it yields the share of itself that is done. */
export type Work<Result> = Generator<number, Result, void>;

export interface ReadingOptions {
  /** What a message calls the file. */
  readonly subject: string;
  readonly locale: string | undefined;
  /** What a message calls the setting that gives the locale. */
  readonly localeSetting: string;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
  readonly onWarning: (message: string) => void;
}

const MAX_BYTES = 200_000_000;
const MAX_RECORDS = 10_000_000;
/** The page gets a turn after this many milliseconds of work. */
const TIME_SLICE = 12;

/** A timer would wait a whole second in a background tab. Some test environments have only timers. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Makes `work` the part of a larger job that lies between two shares of it. */
export function* part<Result>(work: Work<Result>, from: number, to: number): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** One reading of one file: its limits, its messages, its progress and its cancelling. */
export class Reading {
  readonly options: ReadingOptions;
  #sliceEnd = performance.now() + TIME_SLICE;
  #reported = -1;

  constructor(options: ReadingOptions) {
    this.options = options;
  }

  /** `problem` is a sentence without its subject, such as "is empty." */
  error(problem: string, cause?: unknown): Error {
    return new Error(`${this.options.subject} ${problem}`, { cause });
  }

  tooLarge(problem: string): RangeError {
    return new RangeError(`${this.options.subject} is too large: ${problem}`);
  }

  warn(problem: string): void {
    this.options.onWarning(`${this.options.subject} ${problem}`);
  }

  checkSize(bytes: number): void {
    if (bytes > MAX_BYTES) throw this.tooLarge('the limit is 200 MB.');
  }

  checkCount(records: number): void {
    if (records > MAX_RECORDS) throw this.tooLarge('the limit is 10,000,000 records.');
  }

  /** Reports progress, which never goes back. Throws if the reading has been cancelled. */
  report(fraction: number): void {
    const { signal, onProgress } = this.options;
    if (!signal?.aborted && fraction > this.#reported) onProgress?.((this.#reported = fraction));
    if (signal?.aborted) throw signal.reason;
  }

  /** Once the time slice is used up, this reports progress and returns a promise for the next slice. */
  pause(fraction: number | undefined): Promise<void> | undefined {
    if (performance.now() < this.#sliceEnd) return undefined;
    return nextTask().then(() => {
      this.report(fraction ?? -1);
      this.#sliceEnd = performance.now() + TIME_SLICE;
    });
  }

  /** Does the work in slices, between which the page takes input and paints. */
  async run<Result>(work: Work<Result>, from: number, to: number): Promise<Result> {
    for (const steps = part(work, from, to); ;) {
      const step = steps.next();
      if (step.done) return step.value;
      const pause = this.pause(step.value);
      if (pause) await pause;
    }
  }
}
