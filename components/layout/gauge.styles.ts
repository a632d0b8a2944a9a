import { css } from '@lit/reactive-element';

/**
 * A gauge is a hidden box that takes no space. Its size changes with the host's `gap`, font size and direction, so a
 * ResizeObserver can detect those changes.
 */
export const gaugeStyles = css`
  .gauge {
    position: fixed;
    top: 0;
    left: 0;
    display: grid;
    grid-template: 1em 0 / 1em 0;
    gap: inherit;
    padding-left: 1px;
    padding-inline-start: 0;
    scale: 0;
    visibility: hidden;
  }
`;
