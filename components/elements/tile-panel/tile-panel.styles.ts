import { css } from '@lit/reactive-element';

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

    /* Glyphs that overflow the last line by a pixel must not cause a scrollbar. */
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

  .height-keeper {
    float: inline-start;
  }

  /* This probe is as high as the visible area. Its height is 0 if the panel has no height of its own. */
  .height-probe {
    float: inline-start;
    width: 0;
    height: 100%;
  }
  /*
   * While the probe is measured alone, these add nothing to the panel's height, but keep their layout and scrollbars.
   */
  .alone ~ :is(.height-keeper, .tiles) {
    margin-bottom: -10000000px !important;
  }

  .strut {
    display: grid;
    height: 0;
    overflow: clip;
  }

  /*
   * This is an empty copy of the columns. They are counted here, because a span that is too wide adds columns to the
   * real grid.
   */
  .empty-columns {
    display: grid;
    column-gap: inherit;
    height: 0;
  }
`;

/** These and the tokens are only for editing. They do not load with it, as adding them would restyle every tile. */
export const liftedTileStyles = css`
  .lifted::slotted(*) {
    z-index: 1 !important;
    outline: 2px solid var(--_accent) !important;
    outline-offset: -2px;
    box-shadow: var(--_floating) !important;
  }
  .no-transition::slotted(*) {
    transition: none !important;
  }
  .dragged::slotted(*) {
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
  /* Out of its grid cell, a tile needs a height for percentages inside it. The minimum height gives the value. */
  .columns .dragged::slotted(*) {
    height: 0 !important;
  }
`;
