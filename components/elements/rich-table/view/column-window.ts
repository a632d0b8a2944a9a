import { sameItems } from '../../../util/iterables.js';
import { ColumnGeometry } from '../model/column-geometry.js';
import { type WidthRule, columnWidths } from '../model/column-widths.js';
import type { Column } from '../model/column.js';
import type { ColumnSizer, Extras } from './column-sizer.js';

/** Up to this many columns are all rendered, so that the browser's search and a screen reader find them. */
const MAX_ALWAYS_RENDERED = 12;
/** Up to this many columns with the page's own content are always rendered, because they give the rows their height. */
const MAX_RICH_RENDERED = 24;
/** The columns are renewed when the view comes this near to their edge, and then reach `OVERSCAN` beyond it. */
const [MARGIN, OVERSCAN] = [1, 160];
/** They reach less far at the start, because many tables are never scrolled sideways. */
const FIRST_OVERSCAN = 60;
/** No page is wide enough for more columns than this. */
const MAX_PRINTED = 50;

/** The place of a column in every row. It is replaced when anything in it changes. */
export interface Slot {
  readonly column: Column;
  /** The column's place among those shown. */
  readonly index: number;
  readonly width: number;
  readonly css: string;
  readonly attributes: Readonly<Record<string, string | number | null>>;
}

/** Decides which columns the rows have, and where. */
export class ColumnWindow {
  /** The array is replaced when any slot changes. */
  slots: readonly Slot[] = [];
  geometry = new ColumnGeometry([], [], 0);
  rules: readonly WidthRule[] = [];
  readonly sizer: ColumnSizer;
  readonly #onChange: () => void;
  #columns: readonly Column[] = [];
  #always: number[] = [];
  #extras: Extras = { heading: 0, lead: 0 };
  #scroll = 0;
  #range: readonly [first: number, last: number] = [0, -1];
  #keptId: string | undefined;
  #held: readonly number[] | undefined;
  #isPrinting = false;

  constructor(sizer: ColumnSizer, onChange: () => void) {
    this.sizer = sizer;
    this.#onChange = onChange;
  }

  get scroll(): number {
    return this.#scroll;
  }

  setColumns(columns: readonly Column[], extras: Extras): void {
    if (columns === this.#columns && sameItems(Object.values(extras), Object.values(this.#extras))) return;
    const rich = columns.flatMap(({ isRich }, index) => (isRich ? index : []));
    this.#columns = columns;
    this.#extras = extras;
    this.#always = columns.length <= MAX_ALWAYS_RENDERED ? [...columns.keys()] : rich.slice(0, MAX_RICH_RENDERED);
    if (extras.lead > 0) this.#always.push(0);
    this.#layOut();
  }

  /** Follows the size of the view. Returns whether that has changed. */
  fit(): boolean {
    const hasChanged = this.sizer.measure();
    if (hasChanged) this.#layOut();
    return hasChanged;
  }

  /** `scroll` is the distance from the start, whatever the direction of the text. */
  scrollTo(scroll: number): void {
    if (scroll === this.#scroll) return;
    this.#scroll = scroll;
    const [first, last] = this.geometry.looseInView(scroll, MARGIN);
    if (first < this.#range[0] || last > this.#range[1]) this.#renew();
  }

  /** Keeps one more column rendered, wherever it is. */
  keep(id: string | undefined): void {
    if (id === this.#keptId) return;
    this.#keptId = id;
    if (!this.slots.some(({ column }) => column.id === id)) this.#renew();
  }

  /** While one column is resized by pointer, the others keep their widths, so that its edge follows the pointer. */
  holdWidths(isOn: boolean): void {
    this.#held = isOn ? this.geometry.widths : undefined;
    if (!isOn) this.#layOut();
  }

  /** In print, the columns share the width of the page. */
  setPrinting(isOn: boolean): void {
    this.#isPrinting = isOn;
    this.#renew();
  }

  #layOut(): void {
    const [columns, held, { room }] = [this.#columns, this.#held, this.sizer];
    this.rules = columns.map((column, index) => this.sizer.ruleFor(column, index, columns.length, this.#extras));
    const rules =
      held?.length === columns.length
        ? this.rules.map((rule, at) => ({ ...rule, chosen: rule.chosen ?? held[at] }))
        : this.rules;
    const pins = columns.map(({ pinned }) => pinned);
    this.geometry = new ColumnGeometry(columnWidths(rules, room), pins, room);
    this.#renew();
  }

  #renew(): void {
    const { geometry } = this;
    const [first, last] = (this.#range = geometry.looseInView(this.#scroll, this.#scroll ? OVERSCAN : FIRST_OVERSCAN));
    const always = new Set(this.#always);
    const isRendered = ({ id }: Column, index: number): boolean =>
      this.#isPrinting
        ? index < MAX_PRINTED
        : (index >= first && index <= last) || always.has(index) || id === this.#keptId || !!geometry.pinOf(index);
    const indexes = this.#columns.flatMap((column, index) => (isRendered(column, index) ? index : []));
    const margins = geometry.marginsFor(indexes);
    const before = new Map(this.slots.map((slot) => [slot.column, slot]));
    const slots = indexes.map((index, at) => {
      const slot = this.#slotAt(index, margins[at]!, geometry.starts[indexes.length]!);
      const old = before.get(slot.column);
      return old?.css === slot.css && sameItems(Object.values(old.attributes), Object.values(slot.attributes))
        ? old
        : slot;
    });
    if (!sameItems(slots, this.slots)) this.slots = slots;
    this.#onChange();
  }

  #slotAt(index: number, margin: { start: number; end: number }, printedWidth: number): Slot {
    const { geometry } = this;
    const [column, width] = [this.#columns[index]!, geometry.widths[index]!];
    const pin = this.#isPrinting ? undefined : geometry.pinOf(index);
    const isAtEdge = pin && (index === geometry.firstLoose - 1 || index === geometry.endLoose);
    const css = [
      `width:${this.#isPrinting ? `${(100 * width) / printedWidth}%` : `${width}px`}`,
      pin ? `inset-inline-${pin.side}:${pin.offset}px` : [],
      margin.start || margin.end ? `margin-inline:${margin.start}px ${margin.end}px` : [],
    ];
    const attributes = {
      'data-column': column.path,
      'aria-colindex': index + 1,
      'data-align': column.align === 'start' ? null : column.align,
      'data-pinned': pin?.side ?? null,
      'data-edge': isAtEdge ? '' : null,
    };
    return { column, index, width, css: css.flat().join(';'), attributes };
  }
}
