import type { PropertyValues } from 'lit';
import { type RootPart, nothing, render } from 'lit/html.js';
import { BaseElement } from './base-element.js';

/** An element whose shadow tree is a Lit template. */
export class MullionElement<Details = object> extends BaseElement<Details> {
  #part: RootPart | undefined;

  /** @internal */
  override connectedCallback(): void {
    this.#part?.setConnected(true);
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#part?.setConnected(false);
  }

  protected override update(changed: PropertyValues): void {
    // Call `render` first, so that properties which it sets do not start a second update.
    const template = this.render();
    super.update(changed);
    this.#part = render(template, this.renderRoot, { host: this, isConnected: this.isConnected });
  }

  protected render(): unknown {
    return nothing;
  }
}
