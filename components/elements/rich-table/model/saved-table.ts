import { type FilterRule, type SortRule, checkFilters, checkSort } from '../../../data/view/rules.js';
import { type SavedState, anArray, parseSavedState, withJsonType } from '../../../element/saved-state.js';
import { flag, keyword, positive, text, typeWhere } from '../../../element/value-types.js';
import type { ColumnChoice } from './column-state.js';

export interface SavedColumn extends ColumnChoice {
  key: string;
}

/** The rules that name columns by their paths. */
export interface Rules {
  sort: readonly SortRule[];
  filters: readonly FilterRule[];
  groupBy: readonly string[];
}

export interface SavedTable extends SavedState<'rich-table'>, Rules {
  /** Every column in order, with what the user has changed in it. */
  columns: SavedColumn[];
  filter: string;
}

export const pathList = typeWhere<string[]>(
  'an array of paths',
  (value) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
);

/** Gives an error of the view's the same start as the others. */
function checked<T>(check: (rules: unknown) => T, rules: unknown): T {
  try {
    return check(rules ?? []);
  } catch (cause) {
    throw new TypeError(`restore: state.${(cause as Error).message}`, { cause });
  }
}

/** Throws an error that names the wrong value, if there is one. */
export function readSavedTable(given: unknown): Rules & { columns: Map<string, ColumnChoice>; filter: string } {
  const state = parseSavedState(given, 'rich-table');
  return {
    columns: state.keyed('columns', (column) => ({
      width: column.optional('width', withJsonType('number', positive)),
      pinned: column.optional('pinned', keyword('start', 'end', 'none')),
      hidden: column.optional('hidden', withJsonType('boolean', flag)),
    })),
    sort: checked(checkSort, state.optional('sort', anArray)),
    filters: checked(checkFilters, state.optional('filters', anArray)),
    filter: state.optional('filter', withJsonType('string', text)) ?? '',
    groupBy: state.optional('groupBy', pathList) ?? [],
  };
}

/** Keeps restored rules whose column does not exist. They would hide or shuffle rows with no heading to undo that. */
export class SleepingRules {
  rules: Rules = { sort: [], filters: [], groupBy: [] };

  /** Returns the rules that apply, with those whose column has come back. It keeps the others. */
  sortOut(active: Rules, isGone: (path: string) => boolean): Rules {
    const { sort, filters, groupBy } = this.join(active);
    const those = (gone: boolean): Rules => ({
      sort: sort.filter(({ path }) => isGone(path) === gone),
      filters: filters.filter(({ path }) => isGone(path) === gone),
      groupBy: groupBy.filter((path) => isGone(path) === gone),
    });
    this.rules = those(true);
    return those(false);
  }

  join(active: Rules): Rules {
    const { sort, filters, groupBy } = this.rules;
    return {
      sort: [...active.sort, ...sort],
      filters: [...active.filters, ...filters],
      groupBy: [...active.groupBy, ...groupBy],
    };
  }
}
