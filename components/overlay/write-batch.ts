/** A batch starts after this many microtasks in which nobody has joined it. That is longer than a step of Floating UI. */
const QUIET_MICROTASKS = 40;

let batch: Promise<void> | undefined;
let quietCount = 0;

async function collect(): Promise<void> {
  while (quietCount++ < QUIET_MICROTASKS) await undefined;
  batch = undefined;
}

/**
 * Await it before changing a surface's style. All who wait go on in a row, before the next paint, so surfaces that are
 * placed together share each reflow, even if some take more steps than others.
 */
export function nextWrites(): Promise<void> {
  quietCount = 0;
  return (batch ??= collect());
}
