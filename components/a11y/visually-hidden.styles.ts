import { css } from '@lit/reactive-element';

/** Hides text visually, and keeps it available to screen readers. */
export const visuallyHiddenStyles = css`
  .spoken {
    position: fixed;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
