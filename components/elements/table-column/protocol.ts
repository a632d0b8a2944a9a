// What a table and its `<table-column>` children share.
import {
  type ValueType,
  callback,
  flag,
  keyword,
  length,
  normalize,
  text,
  toNumber,
} from '../../element/value-types.js';
import { timeOf } from '../../util/dates.js';

export type ColumnType = 'text' | 'number' | 'date' | 'boolean';
export type ColumnAlign = 'start' | 'center' | 'end';
export type Pinned = 'start' | 'end';
export type Aggregate = 'sum' | 'average' | 'min' | 'max' | 'count';

/** It is declared as a method, so that a page may name the type of the value. */
export type Validator<Item> = { validate(value: unknown, item: Item): unknown }['validate'];

/** What the page's own editor is given. */
export interface CellEdit {
  /** The value that the cell had when the edit began. */
  readonly value: unknown;
  /** The character that the user typed to begin the edit, if any. */
  readonly typed: string | undefined;
  /** Notes the value to commit. Without a call, the table reads the editor's first field. */
  setValue(value: unknown): void;
  /** Ends the edit as Enter does. With an argument, it commits that value. */
  commit(value?: unknown): void;
  cancel(): void;
}

/** One column of a table. `<table-column>` has the same fields, and describes each. */
export interface ColumnDefinition<Item = unknown> {
  path?: string | null;
  heading?: string | null;
  format?: string | null;
  align?: ColumnAlign | null;
  type?: ColumnType | null;
  width?: string | number | null;
  minWidth?: string | number | null;
  maxWidth?: string | number | null;
  pinned?: Pinned | null;
  hidden?: boolean;
  readonly?: boolean;
  required?: boolean;
  min?: number | string | Date | null;
  max?: number | string | Date | null;
  pattern?: string | null;
  options?: string | readonly unknown[] | null;
  aggregate?: Aggregate | null;
  validate?: Validator<Item> | null;
  render?: ((item: Item, index: number, box: HTMLElement) => unknown) | null;
  editor?: ((item: Item, edit: CellEdit, box: HTMLElement) => unknown) | null;
}

/** A definition whose fields have been checked. That of a child also has its templates. */
export interface CheckedColumn extends ColumnDefinition {
  width?: string | null;
  minWidth?: string | null;
  maxWidth?: string | null;
  options?: readonly unknown[] | null;
  templates?: readonly HTMLTemplateElement[];
}

/** The symbols are registered, so that a table and a column from two copies of Mullion work together. */
export const DEFINITION: unique symbol = Symbol.for('mullion.column-definition');
export const COLUMNS_CHANGED: unique symbol = Symbol.for('mullion.columns-changed');
export const SHOW_CHANGES: unique symbol = Symbol.for('mullion.show-changes');

/** The event that the box of a cell, an editor or a panel gets when the table has no more use for it. */
export const CONTENT_DISCARD = 'content-discard';

export interface ColumnChild extends Element {
  /** The object stays the same until the column changes, and so does its array of templates until one of them does. */
  readonly [DEFINITION]: CheckedColumn;
}

export interface ColumnParent extends Element {
  [COLUMNS_CHANGED](): void;
  /** Applies pending changes to the cells at once, for a framework that is about to render their content. */
  [SHOW_CHANGES](): void;
}

const width: ValueType<string> = {
  expected: 'a CSS length that is not negative, or a share such as 1fr',
  parse: (value) =>
    typeof value === 'string' && /^\d*\.?\d+fr$/.test(normalize(value)) ? normalize(value) : length.parse(value),
};

const bound: ValueType<unknown> = {
  expected: 'a number, or a date such as 2024-03-05',
  parse: (value) => toNumber(value) ?? (Number.isFinite(timeOf(value)) ? value : undefined),
};

const pattern: ValueType<string> = {
  expected: 'a regular expression, as text',
  parse(value) {
    try {
      return typeof value === 'string' && new RegExp(value, 'u') ? value : undefined;
    } catch {
      return undefined;
    }
  },
};

const options: ValueType<readonly unknown[]> = {
  expected: 'an array, or text with commas between the choices',
  parse(value) {
    if (typeof value !== 'string') return Array.isArray(value) ? value : undefined;
    return value.split(',').flatMap((option) => option.trim() || []);
  },
};

export const COLUMN_FIELDS = {
  path: text,
  heading: text,
  format: text,
  align: keyword<ColumnAlign>('start', 'center', 'end'),
  type: keyword<ColumnType>('text', 'number', 'date', 'boolean'),
  width,
  minWidth: length,
  maxWidth: length,
  pinned: keyword<Pinned>('start', 'end'),
  hidden: flag,
  readonly: flag,
  required: flag,
  min: bound,
  max: bound,
  pattern,
  options,
  aggregate: keyword<Aggregate>('sum', 'average', 'min', 'max', 'count'),
  validate: callback,
  render: callback,
  editor: callback,
} satisfies Record<keyof ColumnDefinition, ValueType<unknown>>;
