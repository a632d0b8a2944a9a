import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
  }
  /* A box that clips has no automatic minimum size, so a flex column would shrink it to nothing. */
  :host(:state(across-column)) {
    flex-shrink: 0;
  }
  :host(:state(overflowing)) {
    overflow: auto;
  }
  slot {
    display: grid;
    gap: inherit;
    height: 100%;
    align-items: inherit;
    justify-items: inherit;
  }

  /* A grid already shares its space by water-filling. Script is needed only when the children have different limits. */
  .horizontal {
    grid-auto-flow: column;
    grid-auto-columns: minmax(0, max-content);
    grid-template-rows: minmax(0, 1fr);
    justify-content: start;
  }
  .vertical {
    grid-auto-rows: minmax(0, max-content);
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
  ::slotted(:not([popover], dialog)) {
    box-sizing: border-box !important;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .horizontal::slotted(:not([popover], dialog)) {
    white-space: nowrap;
  }
  .horizontal:not(.exact)::slotted(:not([popover], dialog)) {
    max-width: 100%;
  }
  .vertical:not(.exact)::slotted(:not([popover], dialog)) {
    max-height: 100%;
  }
  .horizontal.exact {
    grid-auto-columns: max-content;
  }
  .vertical.exact {
    grid-auto-rows: max-content;
  }

  /* The stack clips, so a focus ring outside the child would be cut off. */
  ::slotted(:focus-visible) {
    outline-offset: -2px;
  }
`;
