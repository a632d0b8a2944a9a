/** Past the burst, requests are this many milliseconds apart. */
const INTERVAL = 250;
/** How many events may come at once before any request is delayed. */
const BURST = 5;

/**
 * Limits the rate of requests that cause one another, such as a page that loads again after each failure. It is a token
 * bucket: each such event takes a token, and requests wait while there is none.
 */
export class RequestPace {
  /** The time at which the bucket is full again. */
  #fullAt = 0;

  /** Returns how many milliseconds a request has to wait. */
  delay(now: number = performance.now()): number {
    return Math.max(0, this.#fullAt - now - BURST * INTERVAL);
  }

  /** Counts an event that may cause another request. */
  note(now: number = performance.now()): void {
    this.#fullAt = Math.max(this.#fullAt, now) + INTERVAL;
  }

  /**
   * Sends a request, at once unless the limit is reached. A throw becomes a rejection, so the caller handles both alike.
   * If the signal aborts during the wait, nothing is sent.
   */
  async send<T>(request: () => T | Promise<T>, signal: AbortSignal): Promise<T> {
    const delay = this.delay();
    if (delay > 0) {
      await new Promise((resolve, reject) => {
        const timer = setTimeout(resolve, delay);
        signal.addEventListener('abort', () => {
          clearTimeout(timer);
          reject(signal.reason);
        });
      });
    }
    return request();
  }
}
