import { CollectionView, type FilterRule } from '../../../data/collection-view.js';
import '../../rich-items/index.js';
import type { TableContext } from '../context.js';
import type { CellValues } from '../model/cell-values.js';
import type { Column } from '../model/column.js';
import { categoryOf, div, isKeyHandled, isTrue, make, showChecked } from '../shared.js';

/** A shorter list needs no search. */
const MIN_SEARCHED = 4;

interface Choice {
  readonly id: number;
  readonly value: unknown;
  readonly label: string;
}

/**
 * Returns each value of a column with an item that has it. A source has only some of the items, so there it returns the
 * values that the column declares, or nothing.
 */
export function distinctValues(
  { data }: TableContext,
  column: Column,
  values: CellValues,
): Map<unknown, unknown> | undefined {
  const { type, read, definition } = column;
  if (type === 'text' && column.values.some((value) => typeof value === 'object')) return undefined;
  const declared = data.items
    ? []
    : definition.options
      ? values.optionsOf(column)
      : type === 'boolean'
        ? [true, false]
        : undefined;
  const found = declared && new Map<unknown, unknown>(declared.map((value) => [value, undefined]));
  for (const item of data.items?.all ?? []) found!.set(categoryOf(read(item), type), item);
  return found;
}

/** The list of a column's values, to tick. */
export class FilterValues {
  readonly element: HTMLElement;
  readonly first: HTMLElement;
  readonly #path: string;
  readonly #view: CollectionView<Choice>;
  readonly #list = make('rich-items', { selection: 'multiple', 'display-path': 'label' });
  readonly #search: HTMLInputElement;
  readonly #all = make('input', { type: 'checkbox' });
  readonly #onChange: () => void;

  constructor(
    table: TableContext,
    column: Column,
    found: Map<unknown, unknown>,
    rule: FilterRule | undefined,
    onChange: () => void,
  ) {
    const { messages } = table;
    const ticked = rule && new Set((rule.value as unknown[]).map((value) => categoryOf(value, column.type)));
    // A ticked value that no item has now stays in the list, so that the rule does not lose it.
    for (const value of ticked ?? []) if (!found.has(value)) found.set(value, undefined);
    const labelOf = (value: unknown, item: unknown): string => {
      if (value === null) return messages.get('emptyValue');
      return column.isCheckbox ? messages.get(isTrue(value) ? 'yes' : 'no') : column.categoryText(value, item);
    };
    const choices = [...found].map(([value, item], id): Choice => ({ id, value, label: labelOf(value, item) }));
    const locale = table.locale();
    this.#path = column.path;
    this.#onChange = onChange;
    this.#view = new CollectionView(choices, { key: 'id', searchPaths: ['label'], ...(locale && { locale }) });
    this.#view.sort = [
      { path: 'value', ...(column.type === 'number' && column.needsOwnOrder && { compare: column.order }) },
    ];
    Object.assign(this.#list, {
      label: messages.get('filterValues'),
      items: this.#view,
      selected: choices.filter(({ value }) => !ticked || ticked.has(value)).map(({ id }) => id),
      renderItem: ({ label }: Choice) => {
        const row = new DocumentFragment();
        row.append(make('i', 'tick'), make('span', {}, label));
        return row;
      },
    });
    const name = messages.get('searchValues');
    this.#search = make('input', { type: 'search', 'aria-label': name, placeholder: name, autocomplete: 'off' });
    this.#search.hidden = choices.length < MIN_SEARCHED && column.type === 'boolean';
    this.element = div('values', this.#search, make('label', {}, this.#all, messages.get('selectAll')), this.#list);
    this.first = this.#search.hidden ? this.#all : this.#search;
    this.#listen();
    this.#showAll();
  }

  read(): FilterRule[] {
    const ticked = new Set(this.#list.selected);
    const { all } = this.#view;
    if (ticked.size === all.length) return [];
    return [{ path: this.#path, op: 'in', value: all.filter(({ id }) => ticked.has(id)).map(({ value }) => value) }];
  }

  clear(): void {
    this.#view.filter = this.#search.value = '';
    this.#list.selected = this.#matches;
    this.#showAll();
  }

  get #matches(): number[] {
    return Array.from(this.#view, ({ id }) => id);
  }

  #listen(): void {
    const list = this.#list;
    this.#search.addEventListener('input', () => {
      this.#view.filter = this.#search.value;
      this.#showAll();
    });
    this.#search.addEventListener('keydown', (event) => {
      if (isKeyHandled(event) || !/^(Enter|ArrowDown)$/.test(event.key)) return;
      event.preventDefault();
      if (event.key === 'ArrowDown') list.focus();
      else if (this.#view.count > 0) this.#tick(this.#matches, true, []);
    });
    this.#all.addEventListener('change', () => this.#tick(this.#matches, this.#all.checked));
    list.addEventListener('selection-change', () => this.#tick([], true));
    // A plain click would select that row alone. Here it ticks or unticks, as on a checkbox.
    const onClick = (event: MouseEvent): void => {
      const row = (event.target as Element).closest<HTMLElement>('[data-index]');
      const choice = row && this.#view.at(Number(row.dataset.index));
      if (!choice || event.shiftKey) return;
      event.preventDefault();
      row.focus({ preventScroll: true });
      this.#tick([choice.id], !list.selected.includes(choice.id));
    };
    list.addEventListener('click', onClick, true);
  }

  #tick(ids: readonly number[], isOn: boolean, base = this.#list.selected): void {
    const ticked = new Set(base);
    for (const id of ids) ticked[isOn ? 'add' : 'delete'](id);
    this.#list.selected = [...ticked];
    this.#showAll();
    this.#onChange();
  }

  #showAll(): void {
    const [ticked, matches] = [new Set(this.#list.selected), this.#matches];
    const count = matches.filter((id) => ticked.has(id)).length;
    showChecked(this.#all, count === 0 ? false : count === matches.length || undefined);
  }
}
