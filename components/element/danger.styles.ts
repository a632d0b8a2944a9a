import { css } from '@lit/reactive-element';

/** The colour of errors. Few elements show any, so it is apart from the other tokens. */
export const dangerStyles = css`
  :host {
    --_danger: var(--mullion-color-danger, light-dark(#b3261e, #ffb4ab));
  }
`;
