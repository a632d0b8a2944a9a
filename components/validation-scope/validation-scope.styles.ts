import { css } from 'lit';

export const styles = css`
  :host {
    --_danger: var(--mullion-color-danger, light-dark(#b3261e, #ffb4ab));
    display: block;
    counter-reset: mullion-invalid;
  }
  .summary {
    margin-bottom: var(--_space-l);
    padding: var(--_space-m) var(--_space-l);
    border: 1px solid var(--_danger);
    border-radius: var(--_radius-s);
    overflow-wrap: anywhere;
  }
  ul {
    margin: var(--_space-s) 0 0;
    padding-inline-start: 1.2em;
  }
  a {
    display: inline-block;
    padding-block: 2px;
    color: var(--_danger);
    vertical-align: top;
  }

  /* Roman, since two numbers in a row then never have the same width. */
  .tally {
    position: fixed;
    top: 0;
    left: 0;
    font: 16px serif;
    scale: 0;
    visibility: hidden;
  }
  .tally::before {
    content: counter(mullion-invalid, upper-roman);
  }
`;
