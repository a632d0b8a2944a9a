import { warn } from '../../util/report.js';

const said = new WeakMap<Element, Set<string>>();

export function warnOnce(host: Element, message: string): void {
  const messages = said.get(host) ?? new Set();
  if (messages.has(message)) return;
  said.set(host, messages.add(message));
  warn(host, message);
}
