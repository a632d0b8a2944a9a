import { logError } from '../../util/report.js';

/**
 * Wraps code that the page supplied. If it throws, that costs only the one result, which becomes `fallback`. The error
 * is reported once, as the code runs for every item.
 */
export function guarded<A, B, Result>(action: (a: A, b: B) => Result, fallback: Result): (a: A, b?: B) => Result {
  let hasFailed = false;
  return (a, b) => {
    try {
      return action(a, b as B);
    } catch (error) {
      if (!hasFailed) logError(error);
      hasFailed = true;
      return fallback;
    }
  };
}
