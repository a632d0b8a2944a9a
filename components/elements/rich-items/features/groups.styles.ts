import type { CSSResult, css as cssTag } from 'lit';

/** The list's own styles fit these boxes into each layout. */
export const groupStyles = (css: typeof cssTag): CSSResult => css`
  .group {
    display: flex;
    flex-direction: inherit;
    gap: inherit;
  }
  .heading {
    position: sticky;
    top: calc(var(--_header) - var(--_padding));
    z-index: 1;
    display: flow-root;
    background: var(--_surface);
    color: var(--_text);
  }
  ::slotted([data-group][data-text]) {
    font-weight: 600;
  }
  .aside {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .aside .heading {
    display: none;
  }
  .table ::slotted([data-group]) {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    max-width: var(--_view-width);
  }
  .table .group > .lines {
    margin-top: var(--_heading);
  }
  @media not print {
    .horizontal .heading {
      inset: auto;
      inset-inline-start: calc(var(--_header) - var(--_padding));
    }
  }
  @media print {
    .heading {
      break-after: avoid;
    }
  }

  ::slotted([data-group][aria-expanded]) {
    box-sizing: border-box;
    align-content: center;
    min-height: 24px;
    padding-inline-start: 28px !important;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  .sheet:not(.table) ::slotted([data-group][aria-expanded]) {
    position: relative;
  }
  .horizontal ::slotted([data-group][aria-expanded]) {
    height: 100%;
  }
  ::slotted([data-group][aria-expanded])::before {
    content: '';
    position: absolute;
    inset-block-start: calc(50% - 4px);
    inset-inline-start: 10px;
    box-sizing: border-box;
    width: 7px;
    height: 7px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(45deg) translate(-1px, -1px);
  }
  ::slotted([data-group][aria-expanded='false'])::before {
    transform: rotate(-45deg) translate(-1px, -1px);
  }
  :host(:dir(rtl)) ::slotted([data-group][aria-expanded])::before {
    scale: -1 1;
  }
  ::slotted([data-group]:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .folded > .lines {
    visibility: hidden;
  }
  .folded > .lines > * {
    display: none !important;
  }
  /* A heading that is far from the view may have the focus, which it would lose with no box. */
  .aside.foldable .heading {
    display: block;
    opacity: 0;
  }
`;
