import { css } from '@lit/reactive-element';

/** The styles of `dragHolder`. */
export const dragStyles = css`
  .drag-holder {
    position: fixed;
    top: 0;
    left: 0;
  }
  .drag-holder.shield {
    z-index: 2147483647;
    inset: 0;
    touch-action: none;
  }
`;
