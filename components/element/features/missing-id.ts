/** An id that resembles no other is reported only in this round of checks, because its element may still come. */
const LAST_ROUND = 5;

const lettersOf = (id: string): string => id.toLowerCase().replace(/[-_]/g, '');

/** Whether two ids differ by one slip of the hand, or only in case and dashes. Ids that are numbered do not. */
function resembles(wanted: string, id: string): boolean {
  let [one, other] = [lettersOf(wanted), lettersOf(id)];
  if (one === other) return true;
  if (one.length < 4 || one.replace(/\d/g, '') === other.replace(/\d/g, '')) return false;
  while (one && one[0] === other[0]) [one, other] = [one.slice(1), other.slice(1)];
  while (one && one.at(-1) === other.at(-1)) [one, other] = [one.slice(0, -1), other.slice(0, -1)];
  return Math.max(one.length, other.length) < 2 || (one.length === 2 && other === one[1]! + one[0]!);
}

/** Returns the warning for an id that no element has, or `undefined` if it is too early for one. */
export function warningFor(host: Element, wanted: string, round: number): string | undefined {
  const root = host.getRootNode() as Document | ShadowRoot;
  const similar = [...root.querySelectorAll('[id]')].find(({ id }) => resembles(wanted, id));
  if (!similar && round < LAST_ROUND) return undefined;
  const isOutside = root !== host.ownerDocument && host.ownerDocument.getElementById(wanted);
  const hint = similar
    ? `Did you mean "${similar.id}"?`
    : isOutside
      ? 'An id does not reach out of a shadow root, so set the property target.'
      : 'It will use one that appears later.';
  return `finds no element with the id "${wanted}". ${hint}`;
}
