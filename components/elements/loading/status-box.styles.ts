import { css } from '@lit/reactive-element';

export const statusStyles = css`
  .status {
    display: grid;
    justify-items: center;
    gap: var(--_space-m);
    padding: var(--_space-l);
    color: var(--_muted);
    accent-color: var(--_accent);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .status button {
    padding: var(--_space-s) var(--_space-l);
    border: 1px solid var(--_border);
    border-radius: var(--_radius-s);
    background: var(--_raised);
    color: var(--_text);
    font: inherit;
    cursor: pointer;
  }
`;
