import { css } from '@lit/reactive-element';
import { floatingStyles } from '../../../overlay/floating.styles.js';

const menuStyles = css`
  .floating {
    padding: var(--_space-s);
  }
  .content {
    display: flex;
    flex-direction: column;
    gap: var(--_space-s);
    white-space: nowrap;
  }
  .content ::slotted(:is([type='checkbox'], [type='radio'])) {
    align-self: start;
  }
  .content ::slotted(:not([popover], dialog)) {
    max-width: 100%;
    text-align: start;
  }
`;

export const styles = [floatingStyles, menuStyles];
