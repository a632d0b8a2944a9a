import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: inline-block;
    max-width: 100%;
  }

  slot {
    display: grid;
    grid-auto-flow: column;
    white-space: nowrap;
  }

  ::slotted(*) {
    box-sizing: border-box;
    min-width: 0;
    justify-self: stretch;
  }

  .natural::slotted(:first-child) {
    width: max-content !important;
    min-width: 0 !important;
    max-width: none !important;
  }

  .ruler {
    position: fixed;
    top: 0;
    width: 0;
    height: 0;
    overflow: clip;
    contain: strict;
    visibility: hidden;
  }

  .ruler *,
  .sample {
    width: max-content;
    white-space: pre;
    text-indent: 0;
  }
`;
