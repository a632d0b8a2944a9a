import type {
  ContentSources,
  GroupedRows,
  ItemList,
  Row,
  RowContent,
  RowGroup,
  Span,
} from '../../../collection/index.js';
import { tryOrReport } from '../../../util/report.js';
import { type GroupReader, groupKey } from '../model/runs.js';
import type { GroupTools } from './groups-context.js';

/** The group key of rows that have not loaded and do not follow a loaded row. */
const UNKNOWN = Symbol();

/** What a heading is filled from. */
export interface HeadingData {
  readonly item: unknown;
  readonly value: unknown;
  readonly heading: HTMLElement;
  /** Reading this reads the group's items. It is `undefined` until all of them have loaded. */
  readonly count: number | undefined;
  /** This is empty until all of the group's items have loaded. */
  readonly items: unknown[];
}

/** Names a group in a way that outlasts a change of the items: by its value's key, and an index that was in it. */
export interface GroupMark {
  readonly key: unknown;
  readonly index: number;
}

/** What the groups are made from. */
export interface GroupSources {
  readonly items: ItemList;
  readonly groupOf: GroupReader;
  readonly heading: ContentSources;
  /** Reads the run that an item is in, unless part of it may not have loaded. */
  readRunAt(index: number): Span | undefined;
  /** Returns the run that an item is in, if that is known without reading items. */
  knownRunAt(index: number): Span | undefined;
  /** Returns values that are all the same as before only if nothing has changed in this run. */
  versionOf(run: Span): unknown[];
}

export class Group implements RowGroup {
  readonly key: unknown;
  readonly box: HTMLElement;
  /** The heading is a child of the host, like the rows. */
  readonly heading: HTMLElement;
  readonly headingFrame: HTMLElement;
  readonly body: HTMLElement;
  rows: Row[] = [];
  /** The indexes of all of the group's items, if they are known. */
  run: Span | undefined;
  readonly #content: RowContent;
  /** The items that the heading was last filled from. */
  #items: ItemList | undefined;
  /** The version of the run that `renderGroup` was last called for. */
  #version: unknown[] = [];

  constructor(page: Document, key: unknown, { RowContent, slotFor }: GroupTools) {
    const make = (className: string): HTMLElement => Object.assign(page.createElement('div'), { className });
    this.key = key;
    this.heading = page.createElement('div');
    this.heading.toggleAttribute('data-group', true);
    this.#content = new RowContent(this.heading);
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

  get mark(): GroupMark {
    return { key: this.key, index: this.run?.[0] ?? 0 };
  }

  /** Whether the row is known to be in another run, whatever its value is. */
  excludes({ index }: Row): boolean {
    return !!this.run && (index < this.run[0] || index >= this.run[1]);
  }

  /** Makes this the group of a row, and fills the heading unless it is up to date. */
  startAt(row: Row, value: unknown, { items, heading, readRunAt, knownRunAt, versionOf }: GroupSources): void {
    const { item, index } = row;
    this.rows = [row];
    if (this.key === UNKNOWN || (items === this.#items && !this.excludes(row))) return;
    const readRun = (): Span => (this.run ??= readRunAt(index)) ?? [0, 0];
    const data: HeadingData = {
      item,
      value,
      heading: this.heading,
      get count() {
        const [start, end] = readRun();
        return end - start || undefined;
      },
      get items() {
        const [start, end] = readRun();
        return Array.from({ length: end - start }, (_, at) => items.at(start + at));
      },
    };
    this.#items = items;
    this.run = knownRunAt(index);
    // A template keeps its nodes. `renderGroup` replaces them, so it is spared the changes in other groups.
    const before = this.#version;
    const version = (this.#version = heading.renderItem ? versionOf(readRun()) : []);
    const isSame =
      version.length > 0 && version.length === before.length && version.every((each, at) => each === before[at]);
    if (!isSame) this.#content.update(heading, data, index);
  }

  discard(): void {
    this.heading.remove();
    this.box.remove();
    this.#content.dispose();
  }
}

/** See `Grouping`. */
export function regroup(
  { all, aside, groups: before }: GroupedRows,
  sources: GroupSources,
  tools: GroupTools,
): Group[] {
  const spare = tools.groupByKey(before as readonly Group[]);
  const groups: Group[] = [];
  for (const row of all) {
    const last = groups.at(-1)?.excludes(row) ? undefined : groups.at(-1);
    const value = tools.isPending(row.item)
      ? last
        ? last.key
        : UNKNOWN
      : tryOrReport(() => sources.groupOf(row.item));
    const key = groupKey(value);
    if (last && Object.is(last.key, key)) last.rows.push(row);
    else {
      const group = spare.get(key)?.shift() ?? new Group(row.own.ownerDocument, key, tools);
      group.startAt(row, value, sources);
      groups.push(group);
    }
    row.group = groups.at(-1);
  }
  for (const { box, body, rows } of groups) {
    box.classList.toggle('aside', rows.length === 1 && rows[0] === aside);
    tools.putInOrder(
      body,
      rows.map(({ frame }) => frame),
    );
  }
  for (const unused of spare.values()) for (const group of unused) group.discard();
  return groups;
}
