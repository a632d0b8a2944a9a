import { css } from '@lit/reactive-element';

/**
 * Flex items shrink in proportion to their size. So in a flex column the list shrinks first, or its siblings would lose
 * nearly all of their height beside a long list.
 */
const boxes = css`
  :host {
    display: block;
    overflow: auto;
    overflow-anchor: none;
  }
  :host(:state(in-column)) {
    flex-shrink: 1000000;
  }
  .sheet {
    --_header: 0px;
    --_footer: 0px;
    --_padding: 0px;
    --_end-padding: 0px;
    display: contents;
  }
  .sheet,
  .extent,
  .stack {
    gap: inherit;
  }
  .header {
    top: calc(0px - var(--_padding));
  }
  .footer {
    bottom: calc(0px - var(--_end-padding));
  }
  .header,
  .footer {
    position: sticky;
    z-index: 2;
    display: flow-root;
    background: var(--_surface);
    color: var(--_text);
  }
  .extent { display: flow-root; overflow-y: clip;
  }
  .stack {
    position: relative;
  }
  .stack,
  .lines {
    display: flex;
    flex-direction: column;
  }
  .empty,
  .frame {
    display: contents;
  }
  .sheet .frame.parked {
    position: absolute;
    inset: var(--_parked-at) 0 auto;
    display: flex;
    flex-direction: column;
  }
`;

const rows = css`
  ::slotted([data-index]),
  [data-index] {
    box-sizing: border-box;
    flex: none;
    min-height: 1px;
  }
  ::slotted([data-text]),
  ::slotted([data-failed]),
  [data-failed] {
    padding: var(--_space-m) var(--_space-l);
    overflow-wrap: anywhere;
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
  :host(:state(marks-current)) ::slotted([data-current]:not(:focus-visible)) {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }
  ::slotted([data-index]:focus-visible),
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    ::slotted([aria-selected='true']) {
      --_accent: HighlightText;
      background: Highlight !important;
      color: HighlightText !important;
      outline-offset: -4px !important;
      forced-color-adjust: none;
    }
  }
`;

/** A placeholder shows a gray bar while its row loads. The bar is hidden once the load has failed. */
const placeholders = css`
  .vertical ::slotted([data-placeholder]),
  .vertical [data-placeholder] {
    height: var(--_size, 1lh) !important;
    margin-block: 0 !important;
  }
  ::slotted([data-placeholder]),
  [data-placeholder] {
    display: flex !important;
    align-items: center;
    padding-inline: var(--_space-l);
  }
  ::slotted([data-placeholder])::after,
  [data-placeholder]::after {
    content: '';
    width: min(60%, 20em);
    height: 0.75em;
    border: 1px solid transparent;
    border-radius: var(--_radius-s);
    background: var(--_hover);
  }
  ::slotted([data-placeholder]:not([aria-busy]))::after,
  [data-placeholder]:not([aria-busy])::after {
    visibility: hidden;
  }
`;

/**
 * These rules undo all that places the rows in the view. They do not apply to the screen, so that no scroll position
 * changes there.
 */
const printing = css`
  @media print {
    :host(:state(printing)) {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
    :host(:state(printing)) :is(.header, .footer, .extent, .stack, .heading, .lines, .frame) {
      top: auto !important;
      grid-row: auto !important;
      width: auto !important;
      height: auto !important;
      margin: 0 !important;
    }
    .footer {
      position: static;
    }
    ::slotted([data-index]) {
      break-inside: avoid;
    }
  }
`;

export const collectionStyles = [boxes, rows, placeholders, printing];
