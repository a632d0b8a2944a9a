import type { CSSResult, css as cssTag } from 'lit';

export const textStyles = (css: typeof cssTag): CSSResult => css`
  :host(:state(inline)) {
    display: inline;
  }
  :host(:state(inline)), :host(:state(flow)) { overflow: visible; overflow-anchor: auto; }
  .inline :is(.header, .footer, .extent, .stack) { position: static; display: inline; background: none; color: inherit; }
  .inline ::slotted([data-index]) { display: inline; }
  .inline ::slotted([data-placeholder]), .inline [data-placeholder] { display: inline-flex !important; width: 4em; padding: 0; }
  .flow :is(.header, .footer, .extent, .stack, .group, .heading, .lines) {
    position: static;
    display: block;
    overflow: visible;
    background: none;
    color: inherit;
  }
  :is(.inline, .flow) ::slotted([data-text]) {
    padding: 0;
    overflow-wrap: inherit;
  }
  /* WebKit is slow to rebuild a long run of frames that have no box, which it does whenever a page arrives. */
  .flow .pending {
    display: block;
  }
  .flow ::slotted([data-index]) {
    margin-block: 1em;
  }
`;
