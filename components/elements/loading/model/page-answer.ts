import { describeValue } from '../../../util/report.js';
import { COUNT, isCount } from './item-source.js';

/** Checks what `load()` returned. Throws an error that says what is wrong with it. */
export function readAnswer(answer: unknown): { items: readonly unknown[]; total: number | undefined } {
  if (Array.isArray(answer)) return { items: answer, total: undefined };
  const { items, total, bodyUsed } = (answer ?? {}) as Record<string, unknown>;
  if (!Array.isArray(items)) {
    const isMarkup = typeof answer === 'string' && /^\s*</.test(answer);
    const given = isMarkup ? 'HTML or XML' : bodyUsed === undefined ? describeValue(answer) : 'a Response';
    throw new TypeError(`load() must give an array or { items, total }, not ${given}.`);
  }
  if (total != null && !isCount(total)) throw new RangeError(`total must be ${COUNT}, not ${describeValue(total)}.`);
  return { items, total: total ?? undefined };
}
