import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    overflow: auto;
  }
  .tiles {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: inherit;

    /* Glyphs that pass the last line by a pixel must not bring a scrollbar. */
    overflow-y: clip;
  }
  .tiles.columns {
    display: grid;
    grid-auto-rows: inherit;
    align-items: stretch;
  }
  .dense {
    grid-auto-flow: row dense;
  }
  ::slotted(:not([popover], dialog)) {
    box-sizing: border-box;
    flex: none;
    min-width: 0;
    margin: 0;
  }
  :not(.width)::slotted(:not([popover], dialog)) {
    max-width: 100%;
  }
  .width::slotted(*) {
    box-sizing: border-box !important;
    width: inherit !important;
    margin-inline: 0 !important;
  }
  .height::slotted(*) {
    box-sizing: border-box !important;
    height: inherit !important;
    margin-block: 0 !important;
  }
  .grid-column::slotted(*) {
    grid-column: inherit !important;
  }
  .grid-row::slotted(*) {
    grid-row: inherit !important;
  }
  .order::slotted(*) {
    order: inherit !important;
  }
  ::slotted(:focus-visible) {
    outline-offset: -2px;
  }
  .slots {
    display: contents;
  }

  .lifted::slotted(*) {
    z-index: 1 !important;
    outline: 2px solid var(--_accent) !important;
    outline-offset: -2px;
    box-shadow: var(--_floating) !important;
  }
  .still::slotted(*) {
    transition: none !important;
  }
  .carried::slotted(*) {
    position: fixed !important;
    z-index: 1000 !important;
    inset: 0 auto auto 0 !important;
    box-sizing: border-box !important;
    min-width: inherit !important;
    max-width: inherit !important;
    min-height: inherit !important;
    max-height: inherit !important;
    translate: inherit !important;
    will-change: translate;
  }
  .placeholder {
    box-sizing: border-box;
    flex: none;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius-m);
    background: var(--_selected);
    opacity: 0.6;
  }
  .origin {
    position: relative;
    transition: none var(--_duration) var(--_easing);
  }
  .origin > * {
    position: absolute;
  }
  .grip {
    z-index: 2;
    overflow: hidden;
    color: var(--_muted);
    cursor: nwse-resize;
    touch-action: none;
  }
  /* Not by script, as only Chromium tells when the focused element is removed. */
  :host(:not(:hover, :focus-within)) .grip {
    display: none;
  }
  .grip:dir(rtl) {
    cursor: nesw-resize;
  }
  .grip::after {
    content: '';
    position: absolute;
    inset-block: 35% 20%;
    inset-inline: 35% 20%;
    border-block-end: 2px solid;
    border-inline-end: 2px solid;
    border-end-end-radius: 4px;
  }
  @media (prefers-reduced-motion: reduce) {
    .origin {
      transition-duration: 0s;
    }
  }
  .hold {
    float: inline-start;
  }

  /* As high as the visible area, or 0 if the panel has no height of its own. */
  .own-height {
    float: inline-start;
    width: 0;
    height: 100%;
  }
  /* They add nothing to the panel's height, yet keep their layout and their scrollbars. */
  .alone ~ :is(.hold, .tiles) {
    margin-bottom: -10000000px !important;
  }

  .strut {
    display: grid;
    height: 0;
    overflow: clip;
  }

  /* The same columns with no tiles in them, so that a span that is too wide cannot add to their count. */
  .bare-columns {
    display: grid;
    column-gap: inherit;
    height: 0;
  }
`;
