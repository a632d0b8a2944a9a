import { guarded } from '../../../data/view/guarded.js';
import type { Formats, Formatter, formatter } from '../../../i18n/formats.js';
import { isIsoDay, startOfDay, timeOf } from '../../../util/dates.js';
import { pathReader } from '../../../util/path.js';
import type { CheckedColumn, ColumnAlign, ColumnType, Pinned } from '../../table-column/protocol.js';
import { aggregateOf } from './aggregates.js';
import type { ColumnChoice } from './column-state.js';
import { plainText } from './plain-text.js';
import { valuesOf } from './sample.js';
import { type Compare, type Items, missingLast, orderFor, typeOfValue, typeOfValues } from './values.js';

/** What all columns of a table are made from, besides their definitions. */
export interface ColumnSetting {
  readonly locale: string | undefined;
  readonly formats: Formats | null;
  /** This is `undefined` until the code for formats has arrived. */
  readonly formatter: typeof formatter | undefined;
  readonly sample: readonly unknown[];
  readonly items: Items;
  readonly compareText: (a: string, b: string) => number;
  /** The type that each path was last seen to have, for the times when it has no values. */
  readonly knownTypes: Map<string, ColumnType>;
  unknownFormat(spec: string): void;
}

/** A column as the table shows it. What it learns from the items is worked out on first use. */
export class Column {
  /** The path, or something like it for a column whose path is missing or repeated. */
  readonly id: string;
  /** This is empty for a column that has no value. */
  readonly path: string;
  readonly heading: string;
  readonly definition: CheckedColumn;
  readonly pinned: Pinned | undefined;
  readonly hidden: boolean;
  readonly chosenWidth: number | undefined;
  readonly read: (item: unknown) => unknown;
  readonly #setting: ColumnSetting;
  readonly #aggregates = new WeakMap<Items, string>();
  #values: unknown[] | undefined;
  #type: ColumnType | undefined;
  #format: Formatter | undefined;

  constructor(id: string, heading: string, definition: CheckedColumn, choice: ColumnChoice, setting: ColumnSetting) {
    const pinned = choice.pinned ?? definition.pinned;
    this.id = id;
    this.path = definition.path?.trim() ? definition.path : '';
    this.heading = heading;
    this.definition = definition;
    this.pinned = pinned === 'start' || pinned === 'end' ? pinned : undefined;
    this.hidden = choice.hidden ?? !!definition.hidden;
    this.chosenWidth = choice.width;
    this.read = this.path ? guarded(pathReader(this.path), undefined) : () => undefined;
    this.#setting = setting;
  }

  /** Some of the column's values. None of them is missing. */
  get values(): readonly unknown[] {
    return (this.#values ??= this.path ? valuesOf(this.#setting.sample, this.#setting.items, this.read) : []);
  }

  get type(): ColumnType {
    return (this.#type ??= this.definition.type ?? this.#inferType());
  }

  get align(): ColumnAlign {
    return this.definition.align ?? (this.type === 'number' ? 'end' : 'start');
  }

  /** Whether the page gives the cells' content. */
  get isRich(): boolean {
    const { render, templates } = this.definition;
    return !!render || !!templates?.some((template) => !template.hasAttribute('data-editor'));
  }

  get isCheckbox(): boolean {
    return this.type === 'boolean' && !this.definition.format && !this.isRich;
  }

  /** This is false while the column waits for the code of its format. */
  get canFormat(): boolean {
    return !!this.#setting.formatter || !this.needsFormats;
  }

  get needsFormats(): boolean {
    return !!(this.definition.format || this.definition.aggregate) || this.type === 'date';
  }

  /** Whether some of the dates are not at the start of a day. */
  get hasTimes(): boolean {
    return this.values.some((value) => !isIsoDay(value) && timeOf(value) > startOfDay(timeOf(value)));
  }

  /** Whether a view would put the values in another order than the type asks for, as it does with numbers in text. */
  get needsOwnOrder(): boolean {
    const { type, values } = this;
    if (type === 'date') return !values.every(isIsoDay) && values.some((value) => typeof value === 'string');
    return type === 'number' && values.some((value) => typeOfValue(value) !== 'number');
  }

  /** Orders two values that are not missing. */
  get order(): Compare {
    return orderFor(this.type, this.#setting.compareText);
  }

  /** Orders two values, with missing ones last in either direction. */
  comparer(isDescending: boolean): Compare {
    const { order } = this;
    return missingLast(isDescending ? (a, b) => order(b, a) : order);
  }

  get format(): Formatter {
    return (this.#format ??= this.#makeFormat());
  }

  textOf(item: unknown): string {
    return this.format(this.read(item), item);
  }

  /** The texts of every so many items of the sample. */
  sampleTexts(step: number): string[] {
    return this.#setting.sample.filter((_, at) => at % Math.max(1, step) === 0).map((item) => this.textOf(item));
  }

  /** The text of a value by which rows are grouped. Dates are grouped by their day. */
  categoryText(value: unknown, item: unknown): string {
    const isDayOfTimes = this.type === 'date' && (this.hasTimes || /time/i.test(this.definition.format ?? ''));
    return (isDayOfTimes ? this.#builtIn('date') : this.format)(value, item);
  }

  /** The column's aggregate over these items, which must stay as they are. It is empty if the column has none. */
  aggregateText(items: Items): string {
    const { aggregate, format } = this.definition;
    if (!aggregate) return '';
    if (!this.#aggregates.has(items)) {
      const value = aggregateOf(aggregate, items, this.path ? this.read : () => true, this.order);
      const isPlainSum = !format && (aggregate === 'sum' || aggregate === 'average');
      const write = aggregate === 'count' || isPlainSum ? this.#builtIn('number') : this.format;
      this.#aggregates.set(items, write(value));
    }
    return this.#aggregates.get(items)!;
  }

  #builtIn(spec: string): Formatter {
    const { formatter, locale } = this.#setting;
    return formatter?.(spec, locale) ?? ((value) => plainText(value, locale, true));
  }

  #inferType(): ColumnType {
    const { knownTypes } = this.#setting;
    const { format } = this.definition;
    if (this.values.length > 0) knownTypes.set(this.path, typeOfValues(this.values));
    const type = knownTypes.get(this.path);
    // Milliseconds look like any other numbers, so only the format shows that they are dates.
    if (/^\s*(date|time|datetime|relative)\b/i.test(format ?? '') && type !== 'text') return 'date';
    return type ?? (/^\s*(number|integer|percent|currency|compact|bytes)\b/i.test(format ?? '') ? 'number' : 'text');
  }

  #makeFormat(): Formatter {
    const { locale, formats, formatter, unknownFormat } = this.#setting;
    const spec = this.definition.format?.trim();
    const declared = spec ? formatter?.(spec, locale, formats) : undefined;
    if (declared) return declared;
    if (spec && formatter) unknownFormat(spec);
    if (this.type === 'date') return this.#builtIn(this.hasTimes ? 'datetime' : 'date');
    return (value) => plainText(value, locale, true);
  }
}
