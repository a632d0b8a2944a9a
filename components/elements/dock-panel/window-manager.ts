import type { ReactiveController, ReactiveElement } from 'lit';
import { announce } from '../../a11y/announce.js';
import { COMMAND_MESSAGES, type Command, type WindowElement } from '../dock-window/protocol.js';
import { keyOf } from '../../element/saved-state.js';
import { passFocus } from '../../a11y/pass-focus.js';
import { encloses, focusedElement, isElement, windowOf } from '../../dom/tree.js';
import type { DockEdits } from './dock-edits.js';
import type { DockAction } from './dock-gestures.js';
import { DockInput } from './dock-input.js';
import { type Pane, headingOf } from './panes.js';
import { hasSplitter, nameOfPane } from './splitters.js';

export interface LayoutChange {
  key: string;
  action: DockAction;
}

const isAutofocus = ({ target, relatedTarget }: FocusEvent): boolean =>
  !relatedTarget && !!(target as Partial<HTMLElement>).autofocus;

/**
 * Opens, raises and closes a panel's windows, runs their menu commands, and reports changes to the user and the page.
 */
export class WindowManager implements ReactiveController {
  readonly input: DockInput;
  readonly #host: ReactiveElement;
  readonly #edits: DockEdits;
  readonly #emit: (change: LayoutChange) => void;
  /**
   * For each window, the element that had the focus before it was shown, and the one from which the focus last entered
   * it.
   */
  readonly #openers = new WeakMap<Element, Element | null>();
  readonly #focusSources = new WeakMap<Element, Element>();
  #connection: AbortController | undefined;

  constructor(host: ReactiveElement, edits: DockEdits, emit: (change: LayoutChange) => void) {
    const { grid, messages } = edits.layout;
    this.#host = host;
    this.#edits = edits;
    this.#emit = emit;
    this.input = new DockInput(host, edits, {
      edited: (pane, action) => this.#report(pane, action),
      stepped: (pane, action) => this.#announce(pane, action),
      cancelled: (pane) => announce(host, messages.get('cancelled', { name: nameOfPane(pane) })),
    });
    const targetOf = (event: Event): Element => event.composedPath()[0] as Element;
    grid.addEventListener('pointerdown', (press) => this.#raise(targetOf(press)), true);
    grid.addEventListener('focusin', (event) => this.#raise(targetOf(event), !isAutofocus(event)), true);
    grid.addEventListener('focusin', (event) => this.#rememberFocusSource(event));
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    // A click in an iframe reaches the page only as a `blur` event. Firefox updates the active element a moment later.
    const onBlur = (): unknown => setTimeout(() => this.#raise(focusedElement(this.#host)));
    windowOf(this.#host).addEventListener('blur', onBlur, { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  show(window: WindowElement): void {
    const edits = this.#edits;
    const wasClosed = window.closed || !!window.hidden;
    this.input.cancel();
    edits.prepare();
    window.hidden = false;
    if (wasClosed) edits.open(window);
    else edits.raise(window);
    const [pane, focused] = [edits.layout.paneOf(window), focusedElement(window)];
    if (!pane || encloses(window, focused)) return;
    if (wasClosed) this.#openers.set(window, focused);
    (window.querySelector<HTMLElement>('[autofocus]') ?? headingOf(pane))?.focus();
  }

  commandsFor(window: HTMLElement): Command[] {
    const { layout } = this.#edits;
    const pane = layout.paneOf(window);
    if (!pane) return [];
    const { floating } = pane.placement;
    const isFilled = layout.docked.some(({ dock }) => dock === 'fill');
    const applies = (command: Command): boolean => {
      if (command === 'float') return !floating;
      if (command === 'move') return !!floating;
      if (command === 'resize') return floating || hasSplitter(layout, pane);
      if (command === 'close') return pane.frame!.window.closable;
      return command === 'fill' ? !isFilled : floating || command !== pane.dock;
    };
    return (Object.keys(COMMAND_MESSAGES) as Command[]).filter(applies);
  }

  run(window: HTMLElement, command: Command): void {
    const edits = this.#edits;
    this.input.cancel();
    edits.prepare();
    const pane = edits.layout.paneOf(window);
    if (!pane) return;
    if (command === 'move' || command === 'resize') {
      this.input.follow(pane, command);
      return announce(this.#host, edits.layout.messages.get('followKeys'));
    }
    if (command === 'close') this.#close(pane);
    else if (command === 'float') edits.float(window);
    else edits.dock(pane, command);
    this.#report(edits.layout.paneOf(window) ?? pane, command === 'close' || command === 'float' ? command : 'dock');
  }

  /** Moves the focus out of a window that has closed, unless the page has already moved it. */
  passFocus(child: HTMLElement): void {
    const { layout } = this.#edits;
    const focused = focusedElement(child);
    if (!encloses(child, focused) && focused !== child.ownerDocument.body) return;
    const others = [...layout.floating.toReversed(), ...layout.docked].map(headingOf);
    passFocus([this.#openers.get(child), this.#focusSources.get(child), ...others], layout.grid);
  }

  #close({ child }: Pane): void {
    this.#edits.change(child, { closed: true });
    this.passFocus(child);
  }

  #rememberFocusSource({ target, relatedTarget }: FocusEvent): void {
    const child = this.#edits.layout.panes.find(({ child }) => encloses(child, target as Element))?.child;
    if (child && isElement(relatedTarget) && !encloses(child, relatedTarget))
      this.#focusSources.set(child, relatedTarget);
  }

  #raise(inside: Element | null, isByUser = true): void {
    const child = this.#edits.layout.floating.find(({ cell }) => encloses(cell.element, inside))?.child;
    if (child && this.#edits.raise(child) && isByUser) this.#emit({ key: keyOf(child), action: 'raise' });
  }

  #report(pane: Pane, action: DockAction): void {
    this.#announce(pane, action);
    this.#emit({ key: keyOf(pane.child), action });
  }

  #announce(pane: Pane, action: DockAction): void {
    const { layout } = this.#edits;
    const { messages } = layout;
    // A splitter's step is announced too, because Orca does not speak the value of a separator.
    if (action === 'move' || action === 'resize') {
      const box = Object.entries(layout.boxOf(pane)).map(([name, value]) => [name, Math.round(value as number)]);
      return announce(this.#host, messages.get(action === 'move' ? 'atPoint' : 'atSize', Object.fromEntries(box)));
    }
    const change = messages.get(COMMAND_MESSAGES[action === 'dock' ? pane.dock : (action as Command)]);
    announce(this.#host, messages.get('windowChanged', { name: nameOfPane(pane), change }));
  }
}
