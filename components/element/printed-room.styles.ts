import { css } from '@lit/reactive-element';

/**
 * For a `.room` that comes first and is positioned over its host's grid area. With insets, Chromium prints it at the top
 * of the first page.
 */
export const printedRoomStyles = css`
  @media print {
    .room {
      inset: auto;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
    }
  }
`;
