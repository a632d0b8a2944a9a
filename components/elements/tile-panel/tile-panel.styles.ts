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
