import type { FilterOperator, FilterRule } from '../../../data/collection-view.js';
import { dateText } from '../../../util/date-text.js';
import type { ColumnType } from '../../table-column/protocol.js';
import type { TableMessages } from '../context.js';
import type { CellValues } from '../model/cell-values.js';
import type { Column } from '../model/column.js';
import { div, make } from '../shared.js';

type Words = Parameters<TableMessages['get']>[0];
type Choices = Partial<Record<FilterOperator, Words>>;

const EMPTINESS: Choices = { empty: 'ifEmpty', 'not-empty': 'ifNotEmpty' };
const EQUALITY: Choices = { equals: 'ifEquals', 'not-equals': 'ifNotEquals' };

const CHOICES: Record<ColumnType, Choices> = {
  text: { contains: 'ifContains', 'starts-with': 'ifStartsWith', ...EQUALITY, ...EMPTINESS },
  number: {
    between: 'ifBetween',
    ...EQUALITY,
    less: 'ifLess',
    'at-most': 'ifAtMost',
    greater: 'ifGreater',
    'at-least': 'ifAtLeast',
    ...EMPTINESS,
  },
  date: { between: 'ifBetween', ...EQUALITY, less: 'ifBefore', greater: 'ifAfter', ...EMPTINESS },
  boolean: {},
};

/** Whether a column's filter has a condition of this kind. */
export const isCondition = ({ type }: Column, { op }: FilterRule): boolean => op in CHOICES[type];

/** An operator with its values, such as "between 5 and 10". */
export class FilterCondition {
  readonly elements: HTMLElement[];
  readonly #column: Column;
  readonly #values: CellValues;
  readonly #messages: TableMessages;
  readonly #operator: HTMLSelectElement;
  readonly #fields: HTMLInputElement[];
  readonly #problem = div({ class: 'problem', role: 'status' });

  constructor(column: Column, rule: FilterRule | undefined, values: CellValues, messages: TableMessages) {
    const { type } = column;
    const choices = Object.entries(CHOICES[type]).map(([value, words]) =>
      make('option', { value }, messages.get(words)),
    );
    const given: unknown[] = rule?.op === 'between' ? (rule.value as unknown[]) : [rule?.value];
    this.#column = column;
    this.#values = values;
    this.#messages = messages;
    this.#operator = make('select', { 'aria-label': messages.get('filterCondition') }, ...choices);
    if (rule) this.#operator.value = rule.op;
    this.#fields = [given[0], given[1]].map((value) => {
      const field = make('input', { type: type === 'date' ? 'date' : 'text', autocomplete: 'off' });
      field.value = type === 'date' ? dateText(value, false) : values.editText(value, column);
      return field;
    });
    this.elements = choices.length > 0 ? [this.#operator, ...this.#fields, this.#problem] : [];
    this.#showFields();
  }

  /** The field that gets the focus when the filter opens. */
  get first(): HTMLElement | undefined {
    return this.elements.length > 0 ? (this.#fields.find(({ hidden }) => !hidden) ?? this.#operator) : undefined;
  }

  clear(): void {
    this.#operator.selectedIndex = 0;
    for (const field of this.#fields) field.value = '';
  }

  /** Gives the rule, or no rule while no value is filled in. A value that cannot be read is marked, and counts as none. */
  read(): FilterRule[] {
    if (this.elements.length === 0) return [];
    const [{ path, type }, op] = [this.#column, this.#operator.value as FilterOperator];
    this.#showFields();
    this.#problem.textContent = '';
    const [from, to] = this.#fields.map((field) => {
      const text = field.hidden ? '' : field.value;
      const reading =
        type === 'number' && text.trim() ? this.#values.readAs(text.trim(), { type, values: [] }) : { value: text };
      field.ariaInvalid = reading.problem ? 'true' : null;
      if (reading.problem) this.#problem.textContent = reading.problem;
      return 'value' in reading && reading.value !== '' ? reading.value : null;
    });
    if (op in EMPTINESS) return [{ path, op }];
    return from === null && to === null ? [] : [{ path, op, value: op === 'between' ? [from, to] : from }];
  }

  #showFields(): void {
    const op = this.#operator.value;
    const names: Words[] = op === 'between' ? ['filterFrom', 'filterTo'] : op in EMPTINESS ? [] : ['valueHeading'];
    this.#fields.forEach((field, at) => {
      field.hidden = !names[at];
      if (names[at]) field.ariaLabel = field.placeholder = this.#messages.get(names[at]);
    });
  }
}
