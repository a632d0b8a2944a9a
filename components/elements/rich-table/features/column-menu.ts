import '../../nav-menu/index.js';
import { tableMessages } from '../messages.js';
import type { Column } from '../model/column.js';
import type { TableParts } from '../parts.js';
import { KEY_STEP, directionOf, textFlow, make } from '../shared.js';
import { ColumnCommands } from './column-commands.js';
import { HeadingOpener } from './heading-opener.js';

/** With more columns than this, the menu lists only the hidden ones. */
const MAX_LISTED = 200;
const WIDTH_STEP = 2 * KEY_STEP;

type Words = Parameters<TableParts['table']['messages']['get']>[0];

/** The menu of a heading. It has every command, so that nothing needs a drag. */
export class ColumnMenu {
  readonly #parts: TableParts;
  readonly #commands: ColumnCommands;
  readonly #openFilter: (column: Column) => void;
  readonly #menu = make('nav-menu', { context: '' });
  readonly #actions = new WeakMap<Element, () => void>();
  readonly #opener: HeadingOpener;

  constructor(parts: TableParts, openFilter: (column: Column) => void) {
    const { host } = parts.table;
    this.#parts = parts;
    this.#commands = new ColumnCommands(parts);
    parts.table.addMessages(tableMessages);
    this.#openFilter = openFilter;
    this.#menu.addEventListener('menu-select', ({ detail }) => this.#actions.get(detail.item)?.());
    this.#opener = new HeadingOpener(parts, this.#menu, 'menu');
    host.renderRoot.append(this.#menu);
  }

  open(id: string, isByKeyboard: boolean): void {
    const { table } = this.#parts;
    const { column, heading } = this.#opener.begin(id) ?? {};
    if (!column || !heading) return;
    this.#menu.label = table.messages.get('columnMenu', { name: column.heading });
    const sections = [this.#sorting(column), this.#rows(column), this.#placing(column), this.#allColumns(column)];
    const items = sections.filter(({ length }) => length > 0).flatMap((section) => [make('hr'), ...section]);
    this.#menu.replaceChildren(...items.slice(1));
    const { left, right } = heading.menu.getBoundingClientRect();
    this.#menu.showAt(textFlow(table.host) === 'rtl' ? right : left, heading.element.getBoundingClientRect().bottom);
    // A menu that opens at a point focuses its own box.
    if (isByKeyboard) this.#menu.addEventListener('focusin', () => items[1]!.focus(), { once: true });
  }

  /** A menu whose column has gone closes. */
  follow(): void {
    if (this.#menu.open && !this.#parts.table.columns.get(this.#opener.id)) this.#menu.open = false;
  }

  /** `state` makes it a checkbox or, with `role`, a radio item. */
  #item(label: string, action: (() => void) | false, state?: boolean, role = 'menuitemcheckbox'): HTMLElement {
    const checkable = { role: state === undefined ? null : role, 'aria-checked': state ?? null };
    const item = make('button', { type: 'button', disabled: action ? null : '', ...checkable }, label);
    if (action) this.#actions.set(item, action);
    return item;
  }

  #command(words: Words, action: (() => void) | false, state?: boolean, role?: string): HTMLElement {
    return this.#item(this.#parts.table.messages.get(words), action, state, role);
  }

  #submenu(words: Words, items: HTMLElement[]): HTMLElement {
    return make('nav-menu', { label: this.#parts.table.messages.get(words) }, ...items);
  }

  #sorting(column: Column): HTMLElement[] {
    const { table, commands } = this.#parts;
    const { sort } = table.host;
    if (!column.path) return [];
    const hasOthers = sort.some(({ path }) => path !== column.path);
    return [
      this.#command('sortAscending', () => commands.sort(column, 'ascending', false)),
      this.#command('sortDescending', () => commands.sort(column, 'descending', false)),
      hasOthers ? this.#command('thenAscending', () => commands.sort(column, 'ascending', true)) : [],
      hasOthers ? this.#command('thenDescending', () => commands.sort(column, 'descending', true)) : [],
      directionOf(sort, column.path) ? this.#command('clearSort', () => commands.sort(column, undefined, true)) : [],
    ].flat();
  }

  #rows(column: Column): HTMLElement[] {
    const { table } = this.#parts;
    const commands = this.#commands;
    const { host, data } = table;
    const isGrouped = data.groupColumns.some(({ path }) => path === column.path);
    return [
      host.filterable && column.path ? this.#command('filterColumn', () => this.#openFilter(column)) : [],
      host.filterable && host.filters.length > 0 ? this.#command('clearFilters', () => commands.filter([])) : [],
      data.items && column.path ? this.#command('groupByColumn', () => commands.toggleGrouping(column), isGrouped) : [],
      data.groupColumns.length > 0 ? this.#command('collapseGroups', () => commands.foldAll(true)) : [],
      data.groupColumns.length > 0 ? this.#command('expandGroups', () => commands.foldAll(false)) : [],
    ].flat();
  }

  #placing(column: Column): HTMLElement[] {
    const { table, focus } = this.#parts;
    const commands = this.#commands;
    const isRtl = textFlow(table.host) === 'rtl';
    const staying = (action: () => void) => (): void => {
      action();
      focus.moveTo('header', table.columns.get(column.id));
    };
    const pin = (words: Words, side: 'start' | 'end' | undefined): HTMLElement =>
      this.#command(
        words,
        staying(() => commands.pin(column, side)),
        column.pinned === side,
        'menuitemradio',
      );
    const move = (words: Words, step: number): HTMLElement =>
      this.#command(words, !!commands.neighbourOf(column, step) && staying(() => commands.step(column, step)));
    const resize = (words: Words, step: number): HTMLElement =>
      this.#command(words, () => commands.resize(column, commands.widthOf(column) + step));
    return [
      this.#submenu('pinColumn', [
        pin('pinLeft', isRtl ? 'end' : 'start'),
        pin('pinRight', isRtl ? 'start' : 'end'),
        pin('pinNone', undefined),
      ]),
      move('moveLeft', isRtl ? 1 : -1),
      move('moveRight', isRtl ? -1 : 1),
      this.#command('fitColumn', () => commands.fit(column)),
      resize('wider', WIDTH_STEP),
      resize('narrower', -WIDTH_STEP),
    ];
  }

  /** The last column cannot be hidden, because its menu is the way to show the others. */
  #allColumns(column: Column): HTMLElement[] {
    const { table } = this.#parts;
    const commands = this.#commands;
    const { columns } = table;
    const setHidden = ({ id }: Column, hidden: boolean): boolean => {
      const mayChange = !!columns.get(id) && (!hidden || columns.shown.length > 1);
      if (mayChange) commands.choose(columns.get(id)!, { hidden });
      return mayChange;
    };
    const listed = columns.all.length > MAX_LISTED ? columns.all.filter(({ hidden }) => hidden) : columns.all;
    const boxes = listed.map((each) => {
      const toggle = (): unknown => setHidden(each, box.ariaChecked === 'false') || (box.ariaChecked = 'true');
      const box = this.#item(each.heading || each.id, toggle, !each.hidden);
      return box;
    });
    return [
      this.#command('hideColumn', columns.shown.length > 1 && (() => setHidden(column, true))),
      boxes.length > 0 ? this.#submenu('columnList', boxes) : [],
      this.#command('resetColumns', () => commands.resetColumns()),
    ].flat();
  }
}
