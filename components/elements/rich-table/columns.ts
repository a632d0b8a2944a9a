import type { Formats } from '../../i18n/formats.js';
import { sameItems } from '../../util/iterables.js';
import { describeValue } from '../../util/report.js';
import { COLUMN_FIELDS, type CheckedColumn, type ColumnType } from '../table-column/protocol.js';
import { type ColumnChoice, ColumnState } from './model/column-state.js';
import { Column, type ColumnSetting } from './model/column.js';
import { pathsIn } from './model/sample.js';
import type { Items } from './model/values.js';

export const MAX_COLUMNS = 5000;

/** What the columns are made from. */
export interface ColumnInputs {
  /** The property `columns`, which wins over the children. */
  readonly given: readonly unknown[] | null;
  readonly children: readonly CheckedColumn[];
  readonly sample: readonly unknown[];
  readonly items: Items;
  /** The headings of the file that the items came from. An object's fields do not always keep that order. */
  readonly fileColumns: readonly string[] | undefined;
  readonly childrenPath: string | null;
  readonly locale: string | undefined;
  readonly formats: Formats | null;
  readonly formatter: ColumnSetting['formatter'];
  readonly valueHeading: string;
}

const PIN_ORDER = { start: 0, none: 1, end: 2 };
const CHOSEN_FIELDS = ['width', 'pinned', 'hidden'] as const;

/** Joins what the page declares, what the items hold and what the user has chosen into the table's columns. */
export class Columns {
  readonly state = new ColumnState();
  /** Every column in the order shown, with the hidden ones. The array is replaced when anything changes. */
  all: readonly Column[] = [];
  shown: readonly Column[] = [];
  readonly #warn: (message: string) => void;
  readonly #knownTypes = new Map<string, ColumnType>();
  #declared = new Map<string, CheckedColumn>();
  #inferred: CheckedColumn[] = [];
  #wasInferred = false;
  #byId = new Map<string, Column>();
  #indexes = new Map<string, number>();
  #inputs: unknown[] = [];

  /** `warn` must say each message only once. */
  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  get declaredIds(): string[] {
    return [...this.#declared.keys()];
  }

  get(id: string | undefined): Column | undefined {
    return this.#byId.get(id!);
  }

  /** The place of a column among those shown, or -1. */
  indexOf(id: string | undefined): number {
    return this.#indexes.get(id!) ?? -1;
  }

  /** Call this after changing `state`. */
  markStale(): void {
    this.#inputs = [];
  }

  /** Returns whether the columns have changed. */
  update(inputs: ColumnInputs): boolean {
    const { given, children, sample, childrenPath, locale, formats, valueHeading } = inputs;
    const current = [given, sample, childrenPath, locale, formats, inputs.formatter, valueHeading, ...children];
    if (sameItems(current, this.#inputs)) return false;
    this.#inputs = current;
    const isInferred = !given?.length && children.length === 0;
    const definitions = isInferred ? this.#infer(inputs) : given?.length ? given.map(this.#check) : children;
    if (definitions.length > MAX_COLUMNS)
      this.#warn(`shows only the first 5,000 of its ${definitions.length.toLocaleString('en')} columns.`);
    this.#declare(definitions.slice(0, MAX_COLUMNS), isInferred);
    this.#build(this.#settingFor(inputs), valueHeading);
    return true;
  }

  /** A stand-in for a path that no column has, so that rows can be grouped by it. */
  forPath(path: string, inputs: ColumnInputs): Column {
    return this.get(path) ?? new Column(path, path, { path }, {}, this.#settingFor(inputs));
  }

  /** With no items to learn from, the columns stay as they were. */
  #infer({ sample, fileColumns, childrenPath }: ColumnInputs): CheckedColumn[] {
    if (fileColumns || sample.length > 0)
      this.#inferred = (fileColumns ?? pathsIn(sample, childrenPath)).map((path) => ({ path }));
    return this.#inferred;
  }

  readonly #check = (given: unknown, at: number): CheckedColumn => {
    const fields = typeof given === 'string' ? { path: given } : (given as object);
    const checked: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(fields)) {
      const type = Object.hasOwn(COLUMN_FIELDS, name) ? COLUMN_FIELDS[name as keyof typeof COLUMN_FIELDS] : undefined;
      if (!type) this.#warn(`ignores ${name} in columns: expected one of ${Object.keys(COLUMN_FIELDS).join(', ')}.`);
      else if (value != null && (checked[name] = type.parse(value)) === undefined)
        this.#warn(`ignores columns[${at}].${name}=${describeValue(value)}: expected ${type.expected}.`);
    }
    return checked;
  };

  /** Where the page has changed what it declares, that replaces the user's earlier choice. */
  #declare(definitions: readonly CheckedColumn[], isInferred: boolean): void {
    const [before, now] = [this.#declared, new Map<string, CheckedColumn>()];
    const repeats = new Map<string, number>();
    const isComparable = !isInferred && !this.#wasInferred;
    for (const definition of definitions) {
      const path = definition.path ?? '';
      const count = repeats.set(path, (repeats.get(path) ?? 0) + 1).get(path)!;
      const id = path && count === 1 ? path : `${path}#${count}`;
      const old = isComparable ? before.get(id) : undefined;
      now.set(id, definition);
      for (const name of old ? CHOSEN_FIELDS : [])
        if ((old![name] || null) !== (definition[name] || null)) this.state.choose(id, { [name]: undefined });
    }
    const common = (a: Map<string, unknown>, b: Map<string, unknown>): string[] =>
      [...a.keys()].filter((id) => b.has(id));
    if (isComparable && !sameItems(common(before, now), common(now, before))) this.state.order = [];
    this.#declared = now;
    this.#wasInferred = isInferred;
  }

  #settingFor({ locale, formats, formatter, sample, items }: ColumnInputs): ColumnSetting {
    let collator: Intl.Collator | undefined;
    return {
      locale,
      formats,
      formatter,
      sample,
      items,
      compareText: (a, b) => (collator ??= new Intl.Collator(locale, { numeric: true })).compare(a, b),
      knownTypes: this.#knownTypes,
      unknownFormat: (spec) =>
        this.#warn(`ignores the format ${describeValue(spec)}: its name or its argument is wrong.`),
    };
  }

  #build(setting: ColumnSetting, valueHeading: string): void {
    const columns = this.state.arrange(this.declaredIds).flatMap((id) => {
      const definition = this.#declared.get(id);
      const choice: ColumnChoice = this.state.choices.get(id) ?? {};
      const heading = definition?.heading ?? (definition?.path === '.' ? valueHeading : (definition?.path ?? ''));
      return definition ? new Column(id, heading, definition, choice, setting) : [];
    });
    this.all = columns.sort((a, b) => PIN_ORDER[a.pinned ?? 'none'] - PIN_ORDER[b.pinned ?? 'none']);
    this.shown = this.all.filter(({ hidden }) => !hidden);
    this.#byId = new Map(this.all.map((column) => [column.id, column]));
    this.#indexes = new Map(this.shown.map(({ id }, index) => [id, index]));
  }
}
