import { describeBy } from '../../a11y/described-by.js';
import { AttributeOverride } from '../../a11y/attribute-override.js';
import type { Trigger } from './triggers.js';

const CAN_EXPAND =
  'button, a[href], input:is([type=button], [type=image]), [role=button], [role=link], [role=combobox], [role=menuitem], [role=tab]';

/** Sets the ARIA attributes on the target that tell assistive technology about the adorner. */
export class TargetAria {
  readonly #adorner: Element;
  readonly #expanded = new AttributeOverride('aria-expanded');
  #described: { target: Element; undo: () => void } | undefined;

  constructor(adorner: Element) {
    this.#adorner = adorner;
  }

  update(target: Element | null, trigger: Trigger, isOpen: boolean): void {
    this.#expanded.apply(trigger === 'click' && target?.matches(CAN_EXPAND) ? [[target, String(isOpen)]] : []);
    const described = isOpen && (trigger === 'hover' || trigger === 'focus') ? target : null;
    if (described === (this.#described?.target ?? null)) return;
    this.#described?.undo();
    this.#described = described ? { target: described, undo: describeBy(described, this.#adorner) } : undefined;
  }
}
