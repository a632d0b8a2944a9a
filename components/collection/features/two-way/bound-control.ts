import { activeInTreeOf } from '../../../dom/tree.js';
import type { Row } from '../../rows/row.js';
import type { DataContext } from '../data-context.js';
import { warnOnce } from '../warn-once.js';
import { type ControlKind, isSameValue } from './control-kinds.js';
import { FieldWriter } from './field-writer.js';

type Caret = readonly [start: number | null, end: number | null];

/** What the controls of one element share. */
export interface Binder {
  readonly context: DataContext;
  /** The last value that each path has had, which says what type the path has in items that have no value. */
  readonly samples: Map<string, unknown>;
  /** The last click on a control. A checkbox or radio button changes before that event, and reports it afterwards. */
  click?: Event;
  /** Shows the item's values again in every control of a row. */
  restore(row: Row): void;
}

const NOTHING = Symbol();

/** A missing value, empty text and an empty array do not say what type a field has. */
const showsType = (value: unknown): boolean => value != null && (value as unknown[]).length !== 0;

/** One control with `data-bind`. It shows its field's value, and writes each edit to the item at once. */
export class BoundControl {
  readonly #binder: Binder;
  readonly #control: HTMLInputElement;
  #kind!: ControlKind;
  #row: Row | undefined;
  #path = '';
  #item: unknown;
  /** The value that the control holds. */
  #value: unknown = NOTHING;
  /** The value that the item had when it was last read. */
  #stored: unknown = NOTHING;
  /** This is set from the user's first input until the control reports `change` or loses the focus. */
  #edit: { row: Row; writer: FieldWriter; offeredTo?: unknown } | undefined;
  #hasUnreadInput = false;
  #lastKey: Event | undefined;
  #caret: Caret | undefined;

  /** The listeners are on the control, because a custom element has its new value only once the event has left it. */
  constructor(binder: Binder, control: Element) {
    this.#binder = binder;
    this.#control = control as HTMLInputElement;
    const { selectionStart } = this.#control;
    const listen = (type: string, listener: (event: Event) => unknown): void =>
      control.addEventListener(type, listener);
    listen('focusin', () => this.#findRow());
    listen('click', (event) => (binder.click = event));
    listen('keydown', (event) => (this.#lastKey = event));
    // An input method's text is not final, and putting the control back would end its composition.
    listen('input', (event) => ((event as InputEvent).isComposing ? this.#startEdit() : this.#write(false)));
    listen('compositionend', () => this.#write(false));
    listen('change', () => this.#write(true));
    listen('focusout', () => this.#edit && this.#write(true));
    if (typeof selectionStart === 'number')
      listen('beforeinput', () => (this.#caret = [this.#control.selectionStart, this.#control.selectionEnd]));
  }

  /** Returns the value that the item has. */
  show(kind: ControlKind, path: string, item: unknown, isFresh: boolean): unknown {
    [this.#kind, this.#path, this.#item] = [kind, path, item];
    const value = this.#read(item);
    const isNew = !isSameValue(value, this.#stored);
    this.#stored = value;
    if (showsType(value)) this.#binder.samples.set(path, value);
    // What is being typed gives way only to a value that the page sets in answer to a key, as when Escape clears it.
    if (this.#isBeingEdited && !(isNew && this.#lastKey?.eventPhase)) return value;
    if (this.#hasUnreadInput || (this.#binder.click?.eventPhase && !isNew)) return value;
    if (isFresh || kind.hasChoices || !isSameValue(value, this.#value)) kind.show(this.#control, value);
    this.#value = value;
    return value;
  }

  /** Drops what the user has entered. */
  restore(): void {
    const caret = this.#isBeingEdited ? this.#caret : undefined;
    this.#endEdit();
    this.#kind.show(this.#control, (this.#value = this.#stored = this.#read(this.#item)));
    if (caret) this.#control.setSelectionRange(...caret);
  }

  get #isBeingEdited(): boolean {
    return !!this.#edit && this.#control.contains(activeInTreeOf(this.#control));
  }

  #read(item: unknown): unknown {
    return this.#binder.context.pathReader(this.#path)(item);
  }

  #findRow(): Row | undefined {
    const { rows } = this.#binder.context.collection();
    return (this.#row ??= rows.all.find(({ element }) => element.contains(this.#control)));
  }

  #startEdit(): void {
    const { context } = this.#binder;
    if (this.#edit) return;
    const collection = context.collection();
    // Between new items and their layout, the collection does not know most of its rows.
    this.#hasUnreadInput = true;
    if (!this.#findRow() && collection.hasNewItems) collection.layOutNow();
    this.#hasUnreadInput = false;
    const row = this.#findRow();
    if (row) this.#edit = { row, writer: new FieldWriter(context, row) };
    else if (this.#control.isConnected) warnOnce(context.host, 'writes data-bind back only for controls in a row.');
  }

  #endEdit(): void {
    const edit = this.#edit;
    this.#edit = undefined;
    edit?.writer.end();
  }

  #write(isLast: boolean): void {
    this.#startEdit();
    const edit = this.#edit;
    if (!edit || (edit.writer.isKey && !isLast)) return;
    const [control, path, { row, writer }] = [this.#control, this.#path, edit];
    const item = (this.#item = writer.item);
    const previous = this.#read(item);
    const sample = showsType(previous) ? previous : (this.#binder.samples.get(path) ?? previous);
    // A half-typed number or date has no value yet.
    const value = control.validity?.badInput ? previous : this.#kind.read(control, previous, sample);
    // An item that cannot be changed still has its old value at `change`, but the page has had that event.
    const wasOffered = edit.offeredTo === item && isSameValue(value, this.#value) && !writer.isKey;
    if (!isSameValue(value, previous) && !wasOffered) {
      if (!writer.write(path, value, previous, isLast)) {
        this.#item = writer.item;
        return this.#binder.restore(row);
      }
      [this.#value, this.#stored] = [value, this.#read(item)];
      edit.offeredTo = isSameValue(value, this.#stored) ? undefined : item;
      if (!isLast) writer.redrawRow();
    }
    if (isLast) this.#endEdit();
  }
}
