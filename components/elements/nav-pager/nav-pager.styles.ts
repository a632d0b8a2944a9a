import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: inline-block;
    max-width: 100%;
    gap: 0;
    vertical-align: middle;
  }
  :host(:not(:state(plain))) {
    padding: var(--_space-s);
    border: 1px solid var(--_border);
    border-radius: var(--_radius-m);
    background: var(--_surface);
    color: var(--_text);
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: inherit;
    font-variant-numeric: tabular-nums;
  }
  button,
  input {
    box-sizing: border-box;
    min-height: 28px;
    margin: 0;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_radius-s);
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    display: grid;
    place-items: center;
    width: 28px;
    cursor: pointer;
  }
  button[aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  @media (hover: hover) {
    button:not([aria-disabled]):hover {
      background: var(--_hover);
    }
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  svg {
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  svg:dir(rtl) {
    scale: -1 1;
  }
  input {
    width: calc(max(2, var(--_characters)) * 1ch + 14px);
    margin-inline: 2px;
    border-color: var(--_border);
    text-align: center;
  }
  [part='count'] {
    padding-inline: var(--_space-s);
    color: var(--_muted);
    white-space: nowrap;
  }
  hr {
    align-self: stretch;
    margin: var(--_space-s);
    border: 0;
    border-inline-start: 1px solid var(--_border);
  }
  @media (forced-colors: active) {
    button[aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
