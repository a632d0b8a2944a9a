import { Group } from '../model/group.js';
import type { TableParts } from '../parts.js';
import type { TableFeatures } from '../table-features.js';
import type { Place } from './grid-focus.js';

/** Clicks on headings and on the table's own controls. The collection hears each event next, and selects rows. */
export class GridPointer {
  readonly #parts: TableParts;
  readonly #features: TableFeatures;
  /** This is true from a press until its click, when scrolling would move the cell from under the pointer. */
  #isPressed = false;
  /** The press was on the button of an open menu or filter. It has closed that, and its click must not open it again. */
  #wasOnOpener = false;

  constructor(parts: TableParts, features: TableFeatures) {
    const { table, view, focus } = parts;
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], place: Place) => void,
    ): void =>
      table.host.addEventListener(type, (event) => {
        const place = focus.placeOf(event);
        if (place) listener(event, place);
      });
    this.#parts = parts;
    this.#features = features;
    table.host.addEventListener('pointerdown', (press) => this.#onPress(press), true);
    table.host.addEventListener('keydown', () => (this.#isPressed = false), true);
    view.header.element.addEventListener('pointerenter', () => features.prefetchForHeader(), { once: true });
    listen('focusin', (_, place) => this.#onFocus(place));
    listen('mousedown', (event, { control }) => control && event.preventDefault());
    listen('click', (event, place) => this.#onClick(event, place));
    listen('contextmenu', (event, { area, column }) => {
      if (area !== 'header') return;
      event.preventDefault();
      void features.openMenu(column);
    });
  }

  #onPress(press: PointerEvent): void {
    this.#isPressed = true;
    this.#features.notePress(press);
    this.#wasOnOpener = (press.target as Element).getAttribute('aria-expanded') === 'true';
  }

  #onFocus({ area, column, cell }: Place): void {
    const { focus } = this.#parts;
    const isNewPlace = column !== focus.column || area !== focus.area;
    focus.note(area, column);
    if (cell && isNewPlace && !this.#isPressed) focus.reveal();
    this.#features.noteUse();
    if (area === 'header') this.#features.prefetchForHeader();
  }

  #onClick(event: MouseEvent, place: Place): void {
    const { table, focus, commands } = this.#parts;
    const { area, index, column, cell, control, isInContent } = place;
    this.#isPressed = false;
    if (isInContent || event.defaultPrevented || control === 'grip') return;
    if (area === 'header' && cell) {
      if (control === 'select') commands.checkAll();
      else if (!control) commands.cycleSort(column, event.shiftKey);
      focus.moveTo(area, column);
      if (this.#wasOnOpener) return;
      if (control === 'menu') void this.#features.openMenu(column);
      if (control === 'filter') void this.#features.openFilter(column);
    }
    if (area !== 'body') return;
    focus.note(area, column);
    if (control === 'select') commands.check(index, event.shiftKey);
    if (control === 'select' || control === 'toggle') focus.moveTo(area, column, index);
    const isGroup = table.data.list.at(index) instanceof Group;
    if (control === 'toggle' || (isGroup && !control)) {
      // This also keeps the collection from clearing the selection for a row that cannot be selected.
      event.preventDefault();
      focus.moveTo(area, column, index);
      commands.toggle(index);
    } else if (control === 'flag') this.#features.editing?.toggleFlag(index, column);
  }
}
