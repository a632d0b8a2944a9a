import { tryOrReport } from '../../util/report.js';
import { groupByKey } from '../../util/group-by-key.js';
import { type GroupReader, groupKey } from '../items/groups.js';
import { isPending } from '../../data/pending.js';
import { putInOrder } from './put-in-order.js';
import { RowContent, type ContentSources } from './row-content.js';
import { type GroupBox, type Row, slotFor } from './row.js';

/** The group key of rows that have not loaded and do not follow a loaded row. */
const UNKNOWN = Symbol();

/** The rendered rows of one run of equal values, under their heading. */
export class Group implements GroupBox {
  readonly key: unknown;
  readonly box: HTMLElement;
  /** The heading is a child of the host, like the rows. */
  readonly heading: HTMLElement;
  /** The sticky box around the heading. */
  readonly headingFrame: HTMLElement;
  readonly body: HTMLElement;
  readonly content: RowContent;
  rows: Row[] = [];
  isFilled = false;

  constructor(page: Document, key: unknown) {
    const make = (className: string): HTMLElement => Object.assign(page.createElement('div'), { className });
    this.key = key;
    this.heading = page.createElement('div');
    this.heading.toggleAttribute('data-group', true);
    this.content = new RowContent(this.heading);
    this.box = make('group');
    this.headingFrame = make('heading');
    this.body = make('lines');
    this.headingFrame.hidden = key === UNKNOWN;
    this.headingFrame.append(slotFor(this.heading));
    this.box.append(this.headingFrame, this.body);
  }

  get lightNodes(): ChildNode[] {
    return this.key === UNKNOWN ? [] : [this.heading];
  }

  discard(): void {
    this.heading.remove();
    this.box.remove();
    this.content.dispose();
  }
}

/**
 * Sorts the rows into groups, and reuses the groups in `before` that are still needed. `aside` is the focused row, if
 * it is far from the others.
 */
export function regroup(
  before: readonly Group[],
  rows: readonly Row[],
  aside: Row | undefined,
  groupOf: GroupReader,
  sources: ContentSources,
): Group[] {
  const spare = groupByKey(before);
  const groups: Group[] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    const value = isPending(row.item) ? (last ? last.key : UNKNOWN) : tryOrReport(() => groupOf(row.item));
    const key = groupKey(value);
    if (last && Object.is(last.key, key)) last.rows.push(row);
    else {
      const group = spare.get(key)?.shift() ?? new Group(row.own.ownerDocument, key);
      if (!group.isFilled && key !== UNKNOWN) group.content.update(sources, { item: row.item, value }, row.index);
      Object.assign(group, { rows: [row], isFilled: true });
      groups.push(group);
    }
    row.group = groups.at(-1);
  }
  for (const { box, body, rows } of groups) {
    box.classList.toggle('aside', rows.length === 1 && rows[0] === aside);
    putInOrder(
      body,
      rows.map(({ frame }) => frame),
    );
  }
  for (const unused of spare.values()) for (const group of unused) group.discard();
  return groups;
}
