import { activeInTreeOf } from '../../../dom/tree.js';
import type { ItemList } from '../../../collection/index.js';
import type { FoldingState } from './folding-state.js';
import type { Group, GroupMark } from './row-groups.js';

/** Gives headings the focus, and keeps it on their group while the rows are rendered again. */
export class HeadingFocus {
  readonly #state: FoldingState;
  /** The group whose heading gets the focus at the next render. */
  #next: GroupMark | undefined;
  /** During a render, the first index of the group whose heading must have the focus afterwards. */
  #rendering: number | undefined;

  constructor(state: FoldingState) {
    this.#state = state;
  }

  /** The group whose heading has the focus, or has it inside. */
  get group(): Group | undefined {
    const active = this.#active;
    return active ? this.#state.groups.find(({ heading }) => heading.contains(active)) : undefined;
  }

  get #active(): HTMLElement | null {
    return activeInTreeOf(this.#state.host);
  }

  /** Scrolls to a heading and focuses it. */
  moveTo(run: number): void {
    const { collection, folds } = this.#state;
    const start = folds.starts[run]!;
    collection.scrollAndHold(start, 'nearest')();
    const heading = collection.rows.at(start)?.group?.heading;
    heading?.focus({ preventScroll: true });
    // The list itself may be partly out of the page's view.
    heading?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    // Another layout removes the row that had the focus before, if that row is now far from the view.
    collection.invalidate();
  }

  /**
   * Notes which heading has the focus, as a new arrangement replaces them all. Takes the focus from a row that is about
   * to be folded away, while its field can still fire `change`. `foldedGroupAt` returns the group of one of the new
   * items, if that group is folded.
   */
  willSetItems(items: ItemList, foldedGroupAt: (index: number) => GroupMark | undefined): void {
    const { rows } = this.#state.collection;
    const row = rows.focused;
    this.#next ??= this.group?.mark;
    const [index] = items.locate(row ? [row] : []);
    const group = index === undefined ? undefined : foldedGroupAt(index);
    if (!row || !group) return;
    row.setIndex(index!);
    row.group?.heading.focus({ preventScroll: true });
    if (rows.focused) this.#active?.blur();
    this.#next = group;
  }

  /** Call this before a render. Returns the first index of the group that has the focus, which must be rendered. */
  willRender(): number | undefined {
    const { host, folds } = this.#state;
    const { activeElement, body } = host.ownerDocument;
    const { group } = this;
    // The page may have put the focus elsewhere since the row lost it.
    const next = group || (activeElement ?? body) === body ? this.#next : undefined;
    const mark = next ?? group?.mark;
    this.#next = undefined;
    return (this.#rendering = mark && folds.count > 0 ? folds.starts[this.#state.findRun(mark)] : undefined);
  }

  /** Call this after a render, once the headings can have the focus. */
  didRender(): void {
    const start = this.#rendering;
    this.#rendering = undefined;
    if (start === undefined) return;
    const group = this.#state.groups.find(({ run }) => run?.[0] === start);
    if (group !== this.group) group?.heading.focus({ preventScroll: true });
  }
}
