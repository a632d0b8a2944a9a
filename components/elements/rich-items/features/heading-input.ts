import type { FoldingState } from './folding-state.js';
import type { Group } from './row-groups.js';
import type { HeadingFocus } from './heading-focus.js';

/** These elements in a heading handle their own clicks. */
const CONTROL =
  'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex], [popover], dialog';

/** Folds groups by click and by key, and puts the headings among the rows that the arrow keys go through. */
export class HeadingInput {
  readonly #state: FoldingState;
  readonly #focus: HeadingFocus;

  constructor(state: FoldingState, focus: HeadingFocus) {
    this.#state = state;
    this.#focus = focus;
    state.host.addEventListener('click', (event) => this.#onClick(event));
    state.host.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** See `Folding`. A move with Shift extends the selection, so it passes over headings and folded groups. */
  divertMove(from: number, to: number, event?: KeyboardEvent): boolean {
    const { folds, collection } = this.#state;
    const [fromRun, toRun] = [folds.runOf(from), folds.runOf(to)];
    const isFromRow = !!event && !this.#focus.group;
    const { along, across } = this.#stepsOf(event);
    const step = isFromRow && !event.shiftKey ? along || across : 0;
    if (step < 0 && (toRun < fromRun || to === from)) this.#focus.moveTo(fromRun);
    else if (step > 0 && toRun > fromRun) this.#focus.moveTo(fromRun + 1);
    else if (!folds.isFolded(toRun)) return false;
    else if (!isFromRow || !event.shiftKey) this.#focus.moveTo(toRun);
    else {
      const direction = Math.sign(to - from);
      collection.input.move(from, folds.shownFrom(to, direction) ?? folds.shownFrom(to, -direction) ?? from, event);
    }
    return true;
  }

  /** Returns how far an arrow key goes along the list and across it. Each is -1, 0 or 1. */
  #stepsOf(event: KeyboardEvent | undefined): { along: number; across: number } {
    const { host, arrangement, tools } = this.#state;
    const key = event?.key ?? '';
    const [inline, block] = [tools.arrowStep(key, tools.textFlow(host)), tools.arrowStep(key, 'vertical')];
    return arrangement?.orientation === 'horizontal'
      ? { along: inline, across: block }
      : { along: block, across: inline };
  }

  /** Returns the group whose heading an event is for, unless the event is for a control inside the heading. */
  #groupOf(event: Event): Group | undefined {
    const { arrangement, groups } = this.#state;
    const path = event.composedPath() as Partial<Element>[];
    const group = arrangement && groups.find(({ heading }) => path.includes(heading));
    const inside = group ? path.slice(0, path.indexOf(group.heading)) : [];
    return inside.some((node) => node.matches?.(CONTROL)) ? undefined : group;
  }

  #onClick(event: MouseEvent): void {
    const group = this.#groupOf(event);
    if (!group || event.defaultPrevented) return;
    group.heading.focus({ preventScroll: true });
    const run = this.#state.findRun(group.mark);
    this.#state.setFolded(run, !this.#state.folds.isFolded(run));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.#state.arrangement || this.#state.tools.isKeyHandled(event) || event.altKey) return;
    const group = this.#groupOf(event);
    if (group ? this.#handleHeadingKey(event, group) : this.#handleRowKey(event)) event.preventDefault();
  }

  /** In a tree, the key that folds goes from a row to its parent. */
  #handleRowKey(event: KeyboardEvent): boolean {
    const { collection, folds } = this.#state;
    const row = collection.rows.focused;
    const isOnRow = !!row && row.element === event.target && row.element.role === 'treeitem';
    if (!isOnRow || this.#stepsOf(event).across >= 0 || event.shiftKey) return false;
    this.#focus.moveTo(folds.runOf(row.index));
    return true;
  }

  #handleHeadingKey(event: KeyboardEvent, group: Group): boolean {
    const { folds, collection } = this.#state;
    const run = this.#state.findRun(group.mark);
    const [start, isFolded] = [folds.starts[run]!, folds.isFolded(run)];
    const { along, across } = this.#stepsOf(event);
    const moveToRow = (index: number): void => collection.input.move(index, index, event);
    if (event.key === 'Enter' || event.key === ' ') this.#state.setFolded(run, !isFolded);
    else if (across < 0 || (across > 0 && isFolded)) this.#state.setFolded(run, across < 0);
    // The rows of running text that cannot be selected take no focus, so the arrow keys stay with the page there.
    else if (!this.#hasFocusableRows(group)) return false;
    else if (along < 0) {
      if (run > 0) moveToRow(start - 1);
    } else if (along || across) {
      if (!isFolded) moveToRow(start);
      else if (run + 1 < folds.starts.length) this.#focus.moveTo(run + 1);
    } else return collection.input.handleKey(event, group.rows[0]!.index);
    return true;
  }

  #hasFocusableRows({ rows }: Group): boolean {
    return rows[0]!.element.hasAttribute('tabindex');
  }
}
