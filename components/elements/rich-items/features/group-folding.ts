import type {
  AriaState,
  Arrangement,
  Collection,
  CollectionLayout,
  Folding,
  ItemList,
  Span,
} from '../../../collection/index.js';
import { warn } from '../../../util/report.js';
import { FoldedLayout } from '../model/folded-layout.js';
import { Folds } from '../model/folds.js';
import { groupKey, runStarts } from '../model/runs.js';
import type { FoldingState } from './folding-state.js';
import type { GroupTools, GroupsHost } from './groups-context.js';
import { describeGroups, foldingRoles } from './heading-aria.js';
import { HeadingFocus } from './heading-focus.js';
import { HeadingInput } from './heading-input.js';
import type { Group, GroupMark } from './row-groups.js';

/** The runs of equal values among some items. */
interface Runs {
  readonly items: ItemList;
  readonly starts: readonly number[];
  readonly values: readonly unknown[];
}

/** Whether a sticky heading has left its own place, at the start of its group. */
function isStuck({ box, headingFrame }: Group): boolean {
  const [group, heading] = [box.getBoundingClientRect(), headingFrame.getBoundingClientRect()];
  const side = getComputedStyle(box).direction === 'rtl' ? 'right' : 'left';
  return Math.abs(heading.top - group.top) + Math.abs(heading[side] - group[side]) > 0.5;
}

/** Returns the same items, but a search passes over the folded ones. */
function withoutFolded(items: ItemList, folds: Folds): ItemList {
  if (folds.shownCount === folds.count) return items;
  let spans: Span[] | undefined;
  const store = {
    length: items.count,
    at: (index: number) => items.at(index),
    spans: () => (spans ??= folds.shownSpans()),
  };
  return new (items.constructor as typeof ItemList)(store, (_, index) => items.keyAt(index));
}

/** Folds the groups whose values are in the list's `collapsed`. */
export class GroupFolding implements Folding, FoldingState {
  readonly host: GroupsHost;
  readonly tools: GroupTools;
  folds: Folds;
  arrangement: Arrangement | undefined;
  shownItems!: ItemList;
  readonly #focus = new HeadingFocus(this);
  readonly #input: HeadingInput;
  /** The collection compares layouts by identity, so each is made once. */
  readonly #layouts = new Map<CollectionLayout, CollectionLayout>();
  #runs: Runs | undefined;
  /** The value of `collapsed` that the folds were made from. */
  #collapsed: readonly unknown[] = [];
  /** A group that was folded while its heading was stuck. */
  #stuck: GroupMark | undefined;
  #hasWarned = false;

  constructor(host: GroupsHost, tools: GroupTools) {
    this.host = host;
    this.tools = tools;
    this.folds = new Folds(tools.floorIndex, 0);
    this.#input = new HeadingInput(this, this.#focus);
  }

  get collection(): Collection {
    return this.tools.collection();
  }

  get groups(): readonly Group[] {
    return this.collection.rows.groups as readonly Group[];
  }

  /** Returns the arrangement with groups that fold, or `undefined` if they do not. */
  arrange(plain: Arrangement): Arrangement | undefined {
    const { collapsible, source } = this.host;
    const isWanted = collapsible && plain.groupPath !== null;
    if (isWanted && source && !this.#hasWarned)
      warn(this.host, 'ignores collapsible: with a source, it cannot know where a group ends.');
    this.#hasWarned = isWanted && !!source;
    this.arrangement = isWanted && !source ? { ...plain, layout: this.#layoutFor(plain.layout) } : undefined;
    if (!this.arrangement) this.#runs = undefined;
    return this.arrangement;
  }

  /** Call this after each update of the list. A change of `collapsed` alone reads no item again. */
  update(): void {
    const { arrangement, collection } = this;
    if (arrangement && this.#collapsed !== this.host.collapsed) collection.setItems(collection.items, arrangement);
    const stuck = this.#stuck;
    this.#stuck = undefined;
    if (stuck && this.folds.count > 0) collection.scrollAndHold(this.folds.starts[this.findRun(stuck)]!, 'start')();
  }

  setItems(items: ItemList): void {
    const runs = items === this.#runs?.items ? this.#runs : this.#readRuns(items);
    const collapsed = this.host.collapsed;
    const keys = new Set(collapsed.map(groupKey));
    const folds = new Folds(
      this.tools.floorIndex,
      items.count,
      runs.starts,
      runs.values.map((value) => keys.has(groupKey(value))),
    );
    this.#noteStuck(keys);
    this.#focus.willSetItems(items, (index) => {
      const run = folds.runOf(index);
      return folds.isFolded(run) ? { key: groupKey(runs.values[run]), index } : undefined;
    });
    this.#runs = runs;
    this.#collapsed = collapsed;
    this.folds = folds;
    this.shownItems = withoutFolded(items, folds);
  }

  isFolded(index: number): boolean {
    return this.folds.isFolded(this.folds.runOf(index));
  }

  /** Returns the indexes of the group that an item is in. */
  runAt(index: number): Span {
    return this.folds.spanOf(this.folds.runOf(index));
  }

  findRun({ key, index }: GroupMark): number {
    const values = this.#runs?.values ?? [];
    const from = this.folds.runOf(index);
    const hasKey = (run: number): boolean => run in values && Object.is(groupKey(values[run]), key);
    for (let distance = 0; distance < values.length; distance++) {
      if (hasKey(from + distance)) return from + distance;
      if (hasKey(from - distance)) return from - distance;
    }
    return from;
  }

  indexesIn(first: number, last: number): number[] {
    const { folds } = this;
    const kept = this.collection.rows.kept.map((index) => folds.indexAt(folds.placeOf(index)));
    const indexes = [...folds.indexesIn(first, last), ...kept];
    const focused = this.#focus.willRender();
    const isMissing = focused !== undefined && !indexes.some((index) => this.runAt(index)[0] === focused);
    return isMissing ? [...indexes, focused] : indexes;
  }

  showForPrint(limit: number): number {
    const { folds } = this;
    const last = folds.count ? folds.indexAt(Math.min(limit, folds.placeCount) - 1) : -1;
    this.collection.rows.show(0, last);
    return folds.shownSpans().reduce((sum, [start, end]) => sum + Math.max(0, end - Math.max(start, last + 1)), 0);
  }

  reveal(index: number): void {
    if (this.isFolded(index)) this.#change(this.folds.runOf(index), false);
  }

  /** Folds or unfolds a group for the user, whose eyes are on its heading. */
  setFolded(run: number, isFolded: boolean): void {
    if (this.folds.isFolded(run) === isFolded) return;
    this.#change(run, isFolded, () => {
      const { collection } = this;
      const [start, end] = this.folds.spanOf(run);
      collection.layOutNow();
      const { first, last } = collection.range.current;
      if (end <= first || start > last) collection.scrollAndHold(start, 'nearest')();
    });
  }

  divertMove(from: number, to: number, event?: KeyboardEvent): boolean {
    return this.#input.divertMove(from, to, event);
  }

  /** See `CollectionHooks`. A heading that has the focus is the list's tab stop. */
  willWriteAria(given: AriaState): AriaState | undefined {
    const { groups } = this;
    if (!this.arrangement || !this.#runs) return undefined;
    const state = describeGroups(this, given);
    for (const { heading } of groups) if (!heading.hasAttribute('tabindex')) heading.tabIndex = -1;
    this.#focus.didRender();
    const stop = state.stop && (this.#focus.group?.heading ?? state.stop);
    for (const { heading } of groups)
      this.tools.writeAttributes(heading, { tabindex: !stop || heading === stop ? 0 : -1 });
    return { ...state, stop };
  }

  #layoutFor(plain: CollectionLayout): CollectionLayout {
    const { createRowLayout } = plain;
    const layout = this.#layouts.get(plain) ?? {
      ...plain,
      folding: this,
      // The folds say where the lines break, so no item need be read for that.
      grouping: { regroup: plain.grouping!.regroup },
      roles: (state) => foldingRoles(plain.roles(state)),
      ...(createRowLayout && {
        createRowLayout: (...args) => new FoldedLayout(createRowLayout(...args), () => this.folds),
      }),
    };
    this.#layouts.set(plain, layout);
    return layout;
  }

  #readRuns(items: ItemList): Runs {
    const groupOf = this.tools.pathReader(this.arrangement!.groupPath!);
    const starts = runStarts(items, groupOf);
    const values = starts.map((start) => {
      try {
        return groupOf(items.at(start));
      } catch {
        // The error is reported when the item's row is rendered.
        return undefined;
      }
    });
    return { items, starts, values };
  }

  /** The rows under a stuck heading are the user's place. When they go, the heading must take their place. */
  #noteStuck(foldedKeys: ReadonlySet<unknown>): void {
    const { first, last } = this.collection.range.current;
    const isInView = (group: Group): boolean =>
      group.rows.some(({ index, isFolded }) => !isFolded && index >= first && index <= last);
    const group = this.groups.findLast((each) => foldedKeys.has(each.key) && isInView(each) && isStuck(each));
    if (group) this.#stuck = { key: group.key, index: group.rows.at(-1)!.index };
  }

  /** The event comes last, because its listeners may change the items. */
  #change(run: number, isFolded: boolean, keepInView?: () => void): void {
    const value = this.#runs!.values[run];
    const others = this.host.collapsed.filter((each) => ![groupKey(each)].includes(groupKey(value)));
    const collapsed = isFolded ? [...others, value] : others;
    this.host.collapsed = collapsed;
    this.update();
    keepInView?.();
    this.tools.collapsedChanged(collapsed);
  }
}
