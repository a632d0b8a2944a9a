import { dangerStyles } from '../../../element/danger.styles.js';
import type { FilterRule } from '../../../data/collection-view.js';
import '../../adorner-layer/index.js';
import { tableMessages } from '../messages.js';
import { CellValues } from '../model/cell-values.js';
import type { Column } from '../model/column.js';
import type { TableParts } from '../parts.js';
import { div, isKeyHandled, make, sameData } from '../shared.js';
import { ColumnCommands } from './column-commands.js';
import { FilterCondition, isCondition } from './filter-condition.js';
import { styles } from './filter-panel.styles.js';
import { FilterValues, distinctValues } from './filter-values.js';
import { HeadingOpener } from './heading-opener.js';

/** The popup in which the user filters one column. Each change applies at once. */
export class FilterPanel {
  readonly #parts: TableParts;
  readonly #layer = make('adorner-layer', { class: 'filter', placement: 'bottom-start', offset: 2, dismissible: '' });
  readonly #opener: HeadingOpener;

  constructor(parts: TableParts) {
    const layer = this.#layer;
    this.#parts = parts;
    parts.table.addMessages(tableMessages);
    parts.table.addStyles(dangerStyles);
    parts.table.addStyles(styles);
    parts.table.host.renderRoot.append(layer);
    this.#opener = new HeadingOpener(parts, layer, 'filter');
    layer.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  open(id: string): void {
    const { table } = this.#parts;
    const { column, heading } = this.#opener.begin(id) ?? {};
    if (!column || !heading) return;
    const { fields, first } = this.#fieldsFor(column);
    const label = table.messages.get('columnFilter', { name: column.heading });
    this.#layer.replaceChildren(fields);
    Object.assign(this.#layer, { label, target: heading.element });
    first.autofocus = true;
    if (this.#layer.open) first.focus();
    void this.#layer.show();
  }

  /** A filter whose heading has gone closes. */
  follow(): void {
    const { table, view } = this.#parts;
    if (this.#layer.open && (!view.header.cells.has(this.#opener.id!) || !table.host.filterable))
      this.#layer.open = false;
  }

  #fieldsFor(column: Column): { fields: HTMLElement; first: HTMLElement } {
    const { table } = this.#parts;
    const commands = new ColumnCommands(this.#parts);
    const { host, messages } = table;
    const values = new CellValues(table.locale(), messages);
    const found = distinctValues(table, column, values);
    const own = host.filters.filter(({ path }) => path === column.path);
    const conditionRule = own.find((rule) => isCondition(column, rule));
    const listRule = found && own.find(({ op }) => op === 'in');
    // The page may have set more rules for the column than the panel can show. They stay until it is cleared.
    let others = own.filter((rule) => rule !== conditionRule && rule !== listRule);
    const clear = make('button', { type: 'button', 'aria-disabled': own.length === 0 }, messages.get('clearFilter'));
    const apply = (): void => {
      const rules: FilterRule[] = [...others, ...condition.read(), ...(list?.read() ?? [])];
      const isOwn = ({ path }: FilterRule): boolean => path === column.path;
      clear.ariaDisabled = String(rules.length === 0);
      if (!sameData(rules, host.filters.filter(isOwn)))
        commands.filter([...host.filters.filter((rule) => !isOwn(rule)), ...rules]);
    };
    const condition = new FilterCondition(column, conditionRule, values, messages);
    const list = found && new FilterValues(table, column, found, listRule, apply);
    for (const element of condition.elements)
      for (const type of ['input', 'change']) element.addEventListener(type, apply);
    clear.addEventListener('click', () => {
      others = [];
      condition.clear();
      list?.clear();
      apply();
    });
    const fields = div('fields', ...condition.elements, ...(list ? [list.element] : []), clear);
    return { fields, first: condition.first ?? list?.first ?? clear };
  }

  /** Enter in a field, and Tab past either end, close the panel and go back to the heading. */
  #onKeyDown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const stops = this.#layer.querySelectorAll(':is(input, select, button):not([hidden])');
    const isLeaving = event.key === 'Tab' && target === stops[event.shiftKey ? 0 : stops.length - 1];
    if (isKeyHandled(event) || !(isLeaving || (event.key === 'Enter' && target.matches('input')))) return;
    event.preventDefault();
    this.#layer.open = false;
    this.#parts.focus.moveTo('header', this.#parts.table.columns.get(this.#opener.id));
  }
}
