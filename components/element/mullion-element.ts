import { type PropertyValues, type RootPart, nothing, render } from 'lit';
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
    // First, so that what `render` sets starts no second update.
    const template = this.render();
    super.update(changed);
    this.#part = render(template, this.renderRoot, { host: this, isConnected: this.isConnected });
  }

  protected render(): unknown {
    return nothing;
  }
}
