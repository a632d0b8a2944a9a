// How the table's own settings are checked.
import { checkFilters, checkSort } from '../../data/view/rules.js';
import { type ValueType, text, typeWhere } from '../../element/value-types.js';
import { MAX_COLUMNS } from './columns.js';
import type { CellPosition, CellRange } from './context.js';
import { pathList } from './model/saved-table.js';

function rulesOf<T>(expected: string, check: (value: unknown) => T): ValueType<T> {
  return {
    expected,
    parse(value) {
      try {
        return check(value);
      } catch {
        return undefined;
      }
    },
  };
}

export const sortValue = rulesOf('an array like [{ path: "total", descending: true }]', checkSort);

export const filtersValue = rulesOf(
  'an array like [{ path: "total", op: "at-least", value: 5 }], with the operators of a CollectionView',
  checkFilters,
);

export const filterValue: ValueType<unknown> = {
  expected: 'text or a function',
  parse: (value) => (typeof value === 'function' ? value : text.parse(value)),
};

export const columnsValue = typeWhere<unknown[]>(
  'an array of up to 5,000 objects or paths',
  (value) =>
    Array.isArray(value) &&
    value.length <= MAX_COLUMNS &&
    value.every((column) => typeof column === 'string' || (typeof column === 'object' && column)),
);

/** Spaces separate paths only if there is no comma, because a heading from a file may have spaces in it. */
export const groupByValue: ValueType<string[]> = {
  expected: 'an array of paths, or text with commas between them',
  parse(value) {
    const paths = typeof value === 'string' ? value.split(value.includes(',') ? ',' : /\s+/) : pathList.parse(value);
    return paths && [...new Set(paths.flatMap((path) => path.trim() || []))];
  },
};

const isPosition = (position?: Partial<CellPosition>): boolean =>
  Number.isInteger(position?.index) && position!.index! >= 0 && typeof position!.path === 'string';

export const rangeValue = typeWhere<CellRange>(
  'an object like { start: { index: 0, path: "id" }, end: { index: 5, path: "total" } }',
  (value) => isPosition((value as CellRange).start) && isPosition((value as CellRange).end),
);
