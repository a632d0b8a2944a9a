import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    overflow: auto;
    overflow-anchor: none;
  }
  /* Flex items shrink in proportion, so beside a long list the others would lose nearly all of their height. */
  :host(:state(in-column)) {
    flex-shrink: 1000000;
  }
  .header {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flow-root;
    background: var(--_surface);
    color: var(--_text);
  }
  .extent {
    gap: inherit;
    overflow-y: clip;
  }
  .stack {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: inherit;
  }
  ::slotted([data-index]) {
    box-sizing: border-box;
    flex: none;
    min-height: 1px;
  }
  ::slotted([data-text]) {
    padding: var(--_space-m) var(--_space-l);
    overflow-wrap: anywhere;
  }
  ::slotted([data-parked]) {
    position: absolute !important;
    top: var(--_parked-at) !important;
    inset-inline: 0 !important;
  }
  ::slotted([aria-selected]) {
    cursor: default;
  }
  ::slotted([aria-selected='true']) {
    background: var(--_selected);
    color: var(--_text);
  }
  @media (hover: hover) {
    ::slotted([aria-selected='false']:hover) {
      background: var(--_hover);
    }
  }
  ::slotted([data-index]:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    ::slotted([aria-selected='true']) {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }

  .status {
    display: grid;
    justify-items: center;
    gap: var(--_space-m);
    padding: var(--_space-l);
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  button {
    padding: var(--_space-s) var(--_space-l);
    border: 1px solid var(--_border);
    border-radius: var(--_radius-s);
    background: var(--_raised);
    color: var(--_text);
    font: inherit;
    cursor: pointer;
  }
`;
