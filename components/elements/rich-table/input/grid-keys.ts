import { arrowStep, textFlow } from '../../../collection/index.js';
import { focusedElement } from '../../../dom/tree.js';
import { hasCommandKey, isKeyHandled } from '../../../input/keys.js';
import { clamp } from '../../../util/numbers.js';
import { selectsManyRows } from '../context.js';
import { Group } from '../model/group.js';
import type { TableParts } from '../parts.js';
import type { TableFeatures } from '../table-features.js';
import { stopsIn } from './cell-controls.js';
import type { Place } from './grid-focus.js';

/**
 * The keys of the ARIA grid and treegrid patterns. It hears a key before the collection does, which then moves from row
 * to row and selects.
 */
export class GridKeys {
  readonly #parts: TableParts;
  readonly #features: TableFeatures;

  constructor(parts: TableParts, features: TableFeatures) {
    this.#parts = parts;
    this.#features = features;
    parts.table.host.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const place = this.#parts.focus.placeOf(event);
    if (!place) return;
    if (place.area === 'body' && !place.isInContent && this.#features.editing?.offerKey(event, place)) return;
    if (isKeyHandled(event)) return;
    const isHandled = place.isInContent
      ? this.#inContent(event, place)
      : place.area === 'body'
        ? this.#inBody(event, place)
        : this.#inBand(event, place);
    if (isHandled) event.preventDefault();
  }

  /** Tab goes through the page's controls in the rendered cells. */
  #inContent(event: KeyboardEvent, { area, column, index, cell }: Place): boolean {
    const { table, view, focus } = this.#parts;
    const focused = event.target as HTMLElement;
    const isFloating =
      !!focused.closest('[popover], dialog') && table.host.contains(focused.closest('[popover], dialog'));
    if (event.key === 'Escape' && !isFloating && (!cell || stopsIn(cell).includes(focused))) {
      focus.moveTo(area, column, index);
      return true;
    }
    if (event.key !== 'Tab' || !cell) return false;
    const stops = view.bodyRows.flatMap(({ cells }) => [...cells.values()].flatMap(({ element }) => stopsIn(element)));
    const next = stops.includes(focused) ? stops[stops.indexOf(focused) + (event.shiftKey ? -1 : 1)] : undefined;
    next?.focus();
    return !!next && focusedElement(table.host) !== focused;
  }

  #inBand(event: KeyboardEvent, place: Place): boolean {
    const { table, view, focus } = this.#parts;
    const { area, column } = place;
    const { key, altKey } = event;
    const { count } = table.data.list;
    if (area === 'header' && this.#inHeading(event, place)) return true;
    if (altKey) return false;
    const isDown = key === 'ArrowDown' || key === 'PageDown';
    if (hasCommandKey(event) && /^(Home|End)$/.test(key) && count > 0) return this.#toCorner(event, place);
    if (!isDown && key !== 'ArrowUp' && key !== 'PageUp') return this.#alongRow(event, place);
    if (isDown !== (area === 'header')) return true;
    if (count === 0) focus.moveTo(isDown && view.footer.isNeeded ? 'footer' : 'header', column);
    else {
      // The nearest row in view is taken, so that sorting a scrolled table and coming back loses no place.
      const { first, last } = table.collection().range.current;
      const index = isDown
        ? first + Number(first > 0 && last > first)
        : last - Number(last < count - 1 && last > first);
      this.#toRow(event, { ...place, index: -1 }, clamp(0, index, count - 1));
    }
    return true;
  }

  #inHeading(event: KeyboardEvent, { column }: Place): boolean {
    const { table, commands } = this.#parts;
    const { key, altKey, shiftKey } = event;
    const isCommand = hasCommandKey(event);
    if ((key === 'ArrowDown' && altKey) || key === 'ContextMenu' || (key === 'F10' && shiftKey))
      void this.#features.openMenu(column, true);
    else if (key === 'Enter' && isCommand) void this.#features.openFilter(column);
    else if (isCommand && key.toLowerCase() === 'a' && selectsManyRows(table.host)) commands.checkAll();
    else if ((key === 'Enter' || key === ' ') && !altKey && !isCommand) commands.cycleSort(column, shiftKey);
    else return false;
    return true;
  }

  #inBody(event: KeyboardEvent, place: Place): boolean {
    const { table, view, focus, commands } = this.#parts;
    const { index, column, cell } = place;
    const { key, shiftKey, altKey } = event;
    const { list } = table.data;
    if (altKey) return false;
    if (this.#fold(event, place)) return true;
    if (key === ' ' && list.at(index) instanceof Group) {
      if (selectsManyRows(table.host)) commands.check(index, false);
      else commands.toggle(index);
      return true;
    }
    const [control] = cell && (key === 'Enter' || key === 'F2') ? stopsIn(cell) : [];
    if (control) control.focus();
    else if (hasCommandKey(event) && /^(Home|End)$/.test(key)) this.#toCorner(event, place);
    else if (key === 'ArrowUp' && index === 0 && !shiftKey) focus.moveTo('header', column);
    else if (key === 'ArrowDown' && index === list.count - 1 && !shiftKey && view.footer.isNeeded)
      focus.moveTo('footer', column);
    else {
      if (/^(Arrow|Page)(Up|Down)$/.test(key)) focus.reveal();
      return this.#alongRow(event, place);
    }
    return true;
  }

  /** The arrows open and close a row from its first cell. They leave details alone, or no walk along a row could begin. */
  #fold(event: KeyboardEvent, { index, column }: Place): boolean {
    const { table, view, commands } = this.#parts;
    const { data, columns, host } = table;
    const isFirst = columns.indexOf(column.id) === 0;
    const isNodeOpen = data.placeOf(index)?.isOpen;
    const step = isFirst && !event.shiftKey && !hasCommandKey(event) ? arrowStep(event.key, textFlow(host)) : 0;
    const isToggledByEnter =
      hasCommandKey(event) || data.list.at(index) instanceof Group || (isFirst && isNodeOpen === undefined);
    const togglesByEnter = event.key === 'Enter' && view.isOpen(index) !== undefined && isToggledByEnter;
    if (togglesByEnter || (step > 0 && isNodeOpen === false) || (step < 0 && view.isOpen(index))) {
      commands.toggle(index);
      return true;
    }
    const parent = step < 0 ? (data.outline?.parentOf(index) ?? -1) : -1;
    if (parent >= 0) table.collection().moveTo(index, parent, event);
    return parent >= 0;
  }

  #alongRow(event: KeyboardEvent, { area, index, column }: Place): boolean {
    const { table, focus } = this.#parts;
    const { shown } = table.columns;
    const step = arrowStep(event.key, textFlow(table.host)) * (hasCommandKey(event) ? shown.length : 1);
    const wanted = step ? table.columns.indexOf(column.id) + step : { Home: 0, End: shown.length }[event.key];
    if (wanted === undefined) return false;
    const next = shown[clamp(0, wanted, shown.length - 1)];
    if (area === 'body') focus.moveToRow(index, next);
    else focus.moveTo(area, next);
    return true;
  }

  #toCorner(event: KeyboardEvent, place: Place): boolean {
    const { columns, data } = this.#parts.table;
    const isHome = event.key === 'Home';
    const from = place.area === 'body' ? place.index : -1;
    this.#toRow(
      event,
      { ...place, index: from, column: columns.shown.at(isHome ? 0 : -1)! },
      isHome ? 0 : data.list.count - 1,
    );
    return true;
  }

  /** From the header or the footer, whose index is -1, only the focus moves. */
  #toRow(event: KeyboardEvent, { index: from, column }: Place, to: number): void {
    const { table, focus } = this.#parts;
    if (from < 0) return focus.moveToRow(to, column);
    focus.note('body', column);
    focus.reveal();
    table.collection().moveTo(from, to, event);
  }
}
