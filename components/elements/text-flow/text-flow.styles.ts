import { css } from '@lit/reactive-element';

export const styles = css`
  :host,
  slot {
    display: block;
  }

  .origin {
    position: relative;
    scroll-margin: inherit;
  }

  .marker {
    position: absolute;
    scroll-margin: inherit;
    visibility: hidden;
  }

  .sample {
    /* This padding makes the size change when the text direction changes. */
    padding-left: 1px;
    padding-inline-start: 0;
    position: fixed;
    top: 0;
    white-space: pre;
    visibility: hidden;
    /* A flow around this one must not undo this scale, and count the sample as a line. */
    scale: 0 !important;
  }
`;
