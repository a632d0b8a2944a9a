import { css } from 'lit';

/** For text that only screen readers get. */
export const spokenStyles = css`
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
