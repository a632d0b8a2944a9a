import { css } from '@lit/reactive-element';

/**
 * Print styles for a `.room` that is the first child and is positioned over its host's grid area. If it has insets,
 * Chromium prints it at the top of the first page.
 */
export const printStyles = css`
  @media print {
    .room {
      inset: auto;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
    }
  }
`;
