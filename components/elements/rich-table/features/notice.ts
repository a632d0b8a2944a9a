import { css } from '@lit/reactive-element';
import { dangerStyles } from '../../../element/danger.styles.js';
import '../../adorner-layer/index.js';
import type { TableContext } from '../context.js';
import { div, make } from '../shared.js';

const styles = css`
  .notice::part(surface) {
    padding: var(--_space-s) var(--_space-m);
    border-color: var(--_danger);
    color: var(--_danger);
  }
`;

/** Says at a cell why something was refused. */
export class Notice {
  readonly #layer = make('adorner-layer', { class: 'notice', placement: 'bottom-start', offset: 2 });

  constructor({ host, addStyles }: TableContext) {
    addStyles(dangerStyles);
    addStyles(styles);
    host.renderRoot.append(this.#layer);
  }

  /** A new alert is made each time, so that a screen reader repeats a message that is the same. */
  show(text: string, target: Element | undefined, isDismissible: boolean): void {
    this.#layer.replaceChildren(div({ role: 'alert' }, text));
    Object.assign(this.#layer, { target: target ?? null, dismissible: isDismissible, open: true });
  }

  hide(): void {
    this.#layer.open = false;
    this.#layer.replaceChildren();
  }

  /** Hides a message that is only for the moment. One about an open editor stays. */
  dismiss(): void {
    if (this.#layer.dismissible) this.hide();
  }
}
