import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: block;
    gap: var(--_space-s);
  }
  :host(:not(:state(plain))) {
    padding: var(--_space-s);
    border: 1px solid var(--_border);
    border-radius: var(--_radius-m);
    background: var(--_surface);
    color: var(--_text);
  }
  :host(:state(vertical)) {
    display: flex;
    flex-direction: column;
    width: fit-content;
    min-height: 0;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: inherit;
    width: 100%;
    height: 100%;
    white-space: nowrap;
  }
  /* The bar is at least as high as the more button, so that the page does not jump when the button appears. */
  .bar.horizontal {
    min-height: 24px;
  }
  .items {
    display: contents;
  }
  .bar:not(.measuring) .overflowed {
    display: none;
  }
  ::slotted(*) {
    flex: none;
  }
  .bar.vertical {
    flex: auto;
    flex-direction: column;
    align-items: stretch;
  }
  .bar:not(.measuring, .vertical) .first-at-end::slotted(*),
  .bar:not(.measuring, .vertical) .first-at-end.more {
    margin-inline-start: auto !important;
  }
  .bar.vertical:not(.measuring) .first-at-end::slotted(*),
  .bar.vertical:not(.measuring) .first-at-end.more {
    margin-block-start: auto !important;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .wrap.vertical {
    min-height: 0;
  }
  .scroll {
    overflow: auto;
  }
  /* WebKit keeps the space of a scrollbar that showed only briefly, so there is none while all items fit. */
  .scroll.horizontal:not(.overflowing) {
    overflow-x: hidden;
  }
  .scroll ::slotted(:focus-visible) {
    outline-offset: -2px;
  }

  /* The strut sets the toolbar's min-content and max-content widths, whichever items are in the bar at the time. */
  .strut {
    display: grid;
    height: 0;
  }
  .bar:not(.wrap, .vertical, .measuring) {
    contain: inline-size;
  }
  :host(:state(measuring)) {
    overflow: clip;
  }
  .bar.held.horizontal {
    min-height: var(--_height);
    max-height: var(--_height);
  }
  .bar.measuring:not(.vertical) {
    width: max-content;
  }
  .bar.measuring.vertical {
    flex: none !important;
    height: max-content;
  }

  ::slotted(hr) {
    align-self: stretch;
    width: auto !important;
    height: auto !important;
    margin: var(--_space-s) !important;
    border: 0 solid var(--_border) !important;
    border-block-start-width: 1px !important;
  }
  .bar:not(.vertical) ::slotted(hr) {
    border-block-start-width: 0 !important;
    border-inline-start-width: 1px !important;
  }
  ::slotted([role='group']:not([hidden])) {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .more {
    display: grid;
    flex: none;
    align-self: stretch;
    place-items: center;
    min-width: 28px;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: var(--_radius-s);
    background: none;
    color: inherit;
    cursor: pointer;
  }
  .more:hover,
  .more[aria-expanded='true'] {
    background: var(--_hover);
  }
  .more:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    .more {
      border: 1px solid;
    }
  }
`;
