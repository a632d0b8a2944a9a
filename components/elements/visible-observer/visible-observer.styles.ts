import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: block;
  }

  /* With nothing but a template in it, it would be empty, and so never be seen. */
  :host(:state(waiting)) {
    min-width: 1px;
    min-height: 1px;
  }
`;
