import { isMissing } from '../../../util/missing.js';
import { pathReader } from '../../../util/path.js';
import { toError } from '../../../util/report.js';
import { writePath } from '../../../util/write-path.js';
import type { TableContext } from '../context.js';
import { CellValues } from '../model/cell-values.js';
import type { Column } from '../model/column.js';
import { type CellChange, EditHistory } from '../model/edit-history.js';
import { sameData } from '../shared.js';

/** A value for one cell. */
export interface CellWrite {
  readonly item: unknown;
  readonly path: string;
  readonly value: unknown;
}

const isSame = (a: unknown, b: unknown): boolean => sameData(a, b) || (isMissing(a) && isMissing(b));

/** Reads like the item with one field changed. A copy would not do, as an item's getters may use private fields. */
const withField = (item: object, path: string, value: unknown): object =>
  new Proxy(
    {},
    {
      has: (_, name) => name === path || name in item,
      get: (_, name): unknown => (name === path ? value : Reflect.get(item, name)),
    },
  );

/** Checks values and writes them to the items, as steps that can be undone. */
export class CellWriter {
  readonly history = new EditHistory();
  /** Why the last write could not be stored, such as a frozen item. */
  failure: string | undefined;
  readonly #table: TableContext;
  #values: CellValues | undefined;

  constructor(table: TableContext) {
    this.#table = table;
  }

  get values(): CellValues {
    const locale = this.#table.locale();
    if (!this.#values || this.#values.locale !== locale) this.#values = new CellValues(locale, this.#table.messages);
    return this.#values;
  }

  canEdit({ path, definition }: Column): boolean {
    return this.#table.host.editable && !!path && path !== '.' && !definition.readonly;
  }

  isChange(value: unknown, column: Column, item: unknown): boolean {
    return !isSame(value, column.read(item));
  }

  /** `newKeys` collects the keys that one step gives out, so that it cannot give one to two items. */
  problemWith(value: unknown, column: Column, item: unknown, newKeys = new Set<unknown>()): string | undefined {
    const { data, messages } = this.#table;
    if (!this.canEdit(column)) return messages.get('readOnlyCell');
    const problem = this.values.problemWith(value, column, item);
    if (problem || typeof item !== 'object' || data.keyOf(item) === item) return problem;
    const changed = withField(item!, column.path, value);
    const key = data.keyOf(changed);
    if (Object.is(key, data.keyOf(withField(item!, column.path, column.read(item))))) return undefined;
    if (key === changed || isMissing(key)) return messages.get('needsValue');
    const isTaken = data.get(key) !== undefined || newKeys.size === newKeys.add(key).size;
    return isTaken ? messages.get('needsOwnKey') : undefined;
  }

  /** Returns how many cells were written. */
  write(writes: readonly CellWrite[]): number {
    const step = this.#apply(writes);
    this.history.record(step);
    if (step.length > 0) this.#report();
    return step.filter(({ wasCancelled }) => !wasCancelled).length;
  }

  /** Returns the first cell that has changed, if any has. */
  step(direction: 'undo' | 'redo'): CellChange | undefined {
    const hadSteps = direction === 'undo' ? this.history.canUndo : this.history.canRedo;
    const step = this.history[direction]((changes) => this.#revert(changes));
    if (hadSteps) this.#report();
    return step?.[0];
  }

  /** Returns a function that finds the item of an earlier change as it is now. */
  #itemFinder(): (change: CellChange) => unknown {
    const { data } = this.#table;
    const { items } = data;
    if (!items) {
      const loaded = new Map(data.loaded().map((each) => [data.keyOf(each), each]));
      // A source may have dropped the item's page, but the page can still save the change.
      return ({ key, item }) => loaded.get(key) ?? item;
    }
    let present: Set<unknown> | undefined;
    return ({ key, item }) => {
      const found = items.get(key);
      // Among items with one key, the change belongs to the object itself.
      return found === item || (present ??= new Set(items.all)).has(item) ? item : found;
    };
  }

  #revert(changes: readonly CellChange[]): CellChange[] {
    const itemOf = this.#itemFinder();
    const writes = changes.flatMap((change) => {
      const { path, value, previous, wasCancelled } = change;
      const item = itemOf(change);
      // Another object with the same key may be a new version of the item, or belong to other data altogether.
      const isOwnWrite = item === change.item && !wasCancelled;
      const wasMade = item !== undefined && (isOwnWrite || isSame(pathReader(path)(item), value));
      return wasMade ? { item, path, value: previous } : [];
    });
    return this.#apply(writes);
  }

  #apply(writes: readonly CellWrite[]): CellChange[] {
    const { data, host, emit } = this.#table;
    const oldKeys = new Map(writes.map(({ item }) => [item, data.keyOf(item)]));
    const touched = new Set<unknown>();
    this.failure = undefined;
    const changes = writes.flatMap(({ item, path, value }) => {
      const [key, previous] = [oldKeys.get(item), pathReader(path)(item)];
      if (isSame(value, previous)) return [];
      const wasCancelled = !emit('item-change', { key, item, path, value, previous }, true);
      try {
        if (!wasCancelled) writePath(item, path, value);
      } catch (error) {
        this.failure = toError(error).message;
        return [];
      }
      if (!wasCancelled) touched.add(key);
      return { item, path, value, previous, wasCancelled };
    });
    const renamed = new Map(
      [...oldKeys].map(([item, key]) => [key, data.keyOf(item)] as const).filter(([a, b]) => !Object.is(a, b)),
    );
    for (const name of renamed.size > 0 ? (['selected', 'expanded'] as const) : [])
      if (host[name].some((key) => renamed.has(key))) host[name] = host[name].map((key) => renamed.get(key) ?? key);
    this.#table.noteUpdates(touched);
    return changes.map((change) => ({ ...change, key: data.keyOf(change.item) }));
  }

  #report(): void {
    const { canUndo, canRedo } = this.history;
    this.#table.emit('history-change', { canUndo, canRedo });
  }
}
