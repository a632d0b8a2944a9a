import { type KeeperContext, focusedIn } from './keeper-context.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=button], [type=submit], [type=reset], [type=image])';

/** Takes the place of the user's last edit in a field whose text has been restored and reported. */
const RESTORED = 'restored';

/** The focused field as it was before its row was filled again. */
interface Snapshot {
  readonly field: Field;
  readonly row: Element;
  /** The field's position among the fields of its row. */
  readonly position: number;
  /** This is `undefined` if the page's value may replace the field's. */
  readonly typedValue: string | undefined;
  readonly caret: readonly [start: number | null, end: number | null, direction: Field['selectionDirection']];
}

/** Keeps the text that the user is typing while the field's row gets a new version of its item. */
export class TypingKeeper {
  readonly #context: KeeperContext;
  /** The last key or input of each element that has text which it has not yet reported with `change`. */
  readonly #edits = new WeakMap<EventTarget, Event>();
  #snapshot: Snapshot | undefined;

  constructor(context: KeeperContext) {
    const listen = (type: string, listener: (event: Event, target: EventTarget) => unknown): void =>
      context.host.addEventListener(type, (event) => listener(event, event.target!), true);
    this.#context = context;
    listen('input', (event, target) => this.#edits.set(target, event));
    listen('keydown', (event, target) => this.#edits.has(target) && this.#edits.set(target, event));
    // A field also gets these when the window loses the focus, but the user has not finished with it then.
    for (const type of ['change', 'blur'])
      listen(type, (_, target) => this.#isAway(target) || this.#edits.delete(target));
  }

  /** Stops the template's bindings from writing over the text, and notes what `restore` needs. */
  protect(): void {
    const { host, collection, typedNodes } = this.#context;
    const [element, row] = [focusedIn(host), collection.rows.focused];
    if (!element || !row || row.element !== row.own) return;
    const isTyped = this.#holdsTypedText(element);
    if (isTyped) {
      const texts = host.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      typedNodes.add(element);
      while (element.isContentEditable && texts.nextNode()) typedNodes.add(texts.currentNode);
    }
    // A template keeps its nodes. The result of `renderItem` may replace the field, or set its value.
    const { renderItem, createCells } = this.#context.owner.sources();
    if (!element.matches(FIELD) || !(renderItem || createCells)) return;
    const field = element as Field;
    this.#snapshot = {
      field,
      row: row.own,
      position: [...row.own.querySelectorAll(FIELD)].indexOf(field),
      typedValue: isTyped ? field.value : undefined,
      caret: [field.selectionStart, field.selectionEnd, field.selectionDirection],
    };
  }

  /** Gives the focus, the text and the caret to the field that stands where the focused one did. */
  restore(): void {
    const snapshot = this.#snapshot;
    this.#context.typedNodes.clear();
    this.#snapshot = undefined;
    if (!snapshot) return;
    const { field, row, position, typedValue, caret } = snapshot;
    const successor = row.contains(field) ? field : row.querySelectorAll<Field>(FIELD)[position];
    if (successor?.type !== field.type || successor.name !== field.name) return;
    const isOverwritten = typedValue !== undefined && successor.value !== typedValue;
    if (successor === field && !isOverwritten) return;
    if (isOverwritten) successor.value = typedValue;
    successor.focus({ preventScroll: true });
    if (caret[0] !== null) successor.setSelectionRange(caret[0], caret[1], caret[2] ?? undefined);
    if (!isOverwritten) return;
    // No browser fires `change` for text that a script has put in place, so the page is told of the text so far.
    if (this.#edits.has(field) && !this.#isReported(field))
      successor.dispatchEvent(new Event('change', { bubbles: true }));
    this.#edits.set(successor, new Event(RESTORED));
  }

  /** A value that the page sets in answer to a key, as when it formats or clears the field, does replace the text. */
  #holdsTypedText(element: HTMLElement): boolean {
    const edit = this.#edits.get(element);
    if (!edit) return false;
    return edit.eventPhase === Event.NONE || (element.isContentEditable && edit.type === 'input');
  }

  #isReported(field: Field): boolean {
    return this.#edits.get(field)?.type === RESTORED;
  }

  #isAway(target: EventTarget): boolean {
    const { host } = this.#context;
    return !host.ownerDocument.hasFocus() && focusedIn(host) === target;
  }
}
