import { LentAttribute } from '../foundation/lent-attribute.js';
import type { Trigger } from './triggers.js';

const CAN_EXPAND =
  'button, a[href], input:is([type=button], [type=image]), [role=button], [role=link], [role=combobox], [role=menuitem], [role=tab]';

/** Tells assistive technology, on the target, what the adorner is to it. */
export class TargetAria {
  readonly #adorner: Element;
  readonly #expanded = new LentAttribute('aria-expanded');
  #described: { target: Element; undo: () => void } | undefined;

  constructor(adorner: Element) {
    this.#adorner = adorner;
  }

  update(target: Element | null, trigger: Trigger, isOpen: boolean): void {
    this.#expanded.lend(trigger === 'click' && target?.matches(CAN_EXPAND) ? [[target, String(isOpen)]] : []);
    const described = isOpen && (trigger === 'hover' || trigger === 'focus') ? target : null;
    if (described === (this.#described?.target ?? null)) return;
    this.#described?.undo();
    this.#described = described ? { target: described, undo: this.#describe(described) } : undefined;
  }

  /** By id where it can, else by reference: an adorner never gives itself an id. */
  #describe(target: Element): () => void {
    const name = 'aria-describedby';
    const adorner = this.#adorner;
    const original = target.getAttribute(name);
    if (adorner.id && adorner.getRootNode() === target.getRootNode()) {
      if (!original?.split(/\s+/).includes(adorner.id))
        target.setAttribute(name, `${original ?? ''} ${adorner.id}`.trim());
    } else target.ariaDescribedByElements = [...(target.ariaDescribedByElements ?? []), adorner];
    const written = target.getAttribute(name);
    return () => {
      if (target.getAttribute(name) !== written) return;
      if (original === null) target.removeAttribute(name);
      else target.setAttribute(name, original);
    };
  }
}
