// Remembers the number of lines in each block, so that an edit needs only its own paragraph measured again.
import { isElement, renderedParent } from '../../dom/tree.js';
import { sum } from '../../util/numbers.js';
import type { LineBox } from './line-finder.js';
import { isAtomic, isInline } from './runs.js';

const isBlock = (element: Element): boolean => !isInline(getComputedStyle(element).display);

/** Returns the element or the nearest rendered ancestor that passes the test. */
function closest(start: Element | undefined, test: (element: Element) => boolean): Element | undefined {
  let element = start;
  while (element && !test(element)) element = renderedParent(element);
  return element;
}

export class MeasuredBlocks {
  readonly #host: Element;
  /** The outermost block, which holds the lines of bare text. */
  readonly #slot: Element;
  readonly #lineCounts = new Map<Element, number>();
  /** The changes since the last measurement, or `undefined` if anything may have changed. */
  #records: MutationRecord[] | undefined;
  /** A block that shows whether style rules have changed together with an edit, and its style when it was measured. */
  #witness: { block: Element; style: string } | undefined;

  constructor(host: Element, slot: Element) {
    this.#host = host;
    this.#slot = slot;
  }

  get lineCount(): number {
    return sum([...this.#lineCounts.values()]);
  }

  note(records: readonly MutationRecord[]): void {
    this.#records &&= this.#records.concat(records);
  }

  invalidate(): void {
    this.#records = undefined;
  }

  /** Returns the blocks to measure again, none of which is inside another. That is the slot, unless edits are known. */
  takeRoots(): Set<Element> {
    const [records, witness] = [this.#records, this.#witness];
    this.#records = [];
    if (!records?.length || (witness && witness.style !== describeStyle(witness.block))) return new Set([this.#slot]);
    const passed = new Set<Node>();
    const edited = new Set(records.flatMap((record) => this.#blocksChangedBy(record, passed)));
    const isOutermost = (block: Element): boolean => !closest(renderedParent(block), (each) => edited.has(each));
    return new Set([...edited].filter(isOutermost));
  }

  /** Returns a test for the blocks that are in these roots, or that are no longer in the host. */
  replacedBy(roots: ReadonlySet<Element>): (block: Element) => boolean {
    return (block) => {
      const nearest = closest(block, (each) => roots.has(each) || each === this.#slot);
      return !nearest || roots.has(nearest);
    };
  }

  /** Replaces what is known of the roots with these lines. */
  update(roots: ReadonlySet<Element>, lines: readonly LineBox[]): void {
    const counts = this.#lineCounts;
    const isReplaced = this.replacedBy(roots);
    for (const block of counts.keys()) if (isReplaced(block)) counts.delete(block);
    for (const { block } of lines) counts.set(block, (counts.get(block) ?? 0) + 1);
    const block = [...counts.keys()][counts.size >> 1];
    this.#witness = block && { block, style: describeStyle(block) };
  }

  #blocksChangedBy({ type, target, previousSibling }: MutationRecord, passed: Set<Node>): Element[] {
    const host = this.#host;
    if (!host.contains(target)) return [];
    const parent = isElement(target) ? target : target.parentElement!;
    // A changed attribute can change `display`, so only an element that was a block before can stand alone.
    const isOwnBlock = (each: Element): boolean =>
      isBlock(each) && (type !== 'attributes' || each !== target || this.#lineCounts.has(each));
    let block: Element | undefined;
    for (let each = parent; each !== host; each = each.parentElement!) {
      const { display, float } = getComputedStyle(each);
      // A float, or a cell of a table, flexbox or grid, changes the lines of its neighbours.
      if (isAtomic(each) || float !== 'none') block = undefined;
      else if (/table|flex|grid/.test(display) && each !== parent) block = isBlock(each) ? each : undefined;
      else if (!block && isOwnBlock(each)) block = each;
    }
    block ??= this.#slot;
    if (type !== 'childList' || block !== (parent === host ? this.#slot : parent) || this.#lineCounts.has(block))
      return [block];
    // Whole paragraphs came or went. Counters and selectors may change the later ones, and the one just before.
    const blocks: Element[] = [];
    const before =
      previousSibling?.parentNode === parent ? (previousSibling as ChildNode & NonDocumentTypeChildNode) : null;
    let node: Node | null = (isElement(before) ? before : before?.previousElementSibling) ?? parent.firstChild;
    for (; node && !passed.has(node); node = node.nextSibling) {
      passed.add(node);
      if (isElement(node) ? !isBlock(node) : node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!))
        return [block];
      if (isElement(node) && !isAtomic(node)) blocks.push(node);
    }
    return blocks;
  }
}

function describeStyle(block: Element): string {
  const { fontSize, fontFamily, fontWeight, letterSpacing, width } = getComputedStyle(block);
  return [fontSize, fontFamily, fontWeight, letterSpacing, width].join();
}
