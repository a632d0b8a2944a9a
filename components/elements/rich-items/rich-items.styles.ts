import { css } from '@lit/reactive-element';
import { statusStyles } from '../loading/status-box.styles.js';

const boxes = css`
  :host(:state(sticks-outside)) {
    min-width: 0;
    min-height: 0;
    overflow: visible;
  }
  .lines {
    gap: inherit;
  }
`;

const lanes = css`
  .sheet {
    --_tracks: repeat(auto-fill, minmax(min(var(--_item-size), 100%), 1fr));
  }
  .ruler {
    display: none;
    gap: inherit;
  }
  :is(.grid, .masonry) .ruler {
    display: grid;
    grid-template-columns: var(--_tracks);
  }
  :is(.grid, .masonry) .lines {
    display: grid;
    grid-template-columns: repeat(var(--_lanes), minmax(0, 1fr));
  }
  .vertical:is(.grid, .masonry) .frame.parked {
    width: calc(100% / var(--_lanes));
    margin: 0 !important;
  }
  @media print {
    :is(.grid, .masonry) .lines {
      grid-template-columns: var(--_tracks);
    }
  }
`;

/**
 * The sheet's children are all in one grid cell, because the gap belongs only between the rows. Paper cannot scroll
 * sideways, so the list prints as a vertical one.
 */
const horizontal = css`
  @media not print {
  .horizontal { display: grid; grid-template: minmax(0, 1fr) / auto; width: max-content; height: 100%; }
  .horizontal > * {
    grid-area: 1 / 1;
    justify-self: start;
  }
  .horizontal .header {
    inset: auto;
    inset-inline-start: calc(0px - var(--_padding));
  }
  .horizontal .footer {
    inset: auto;
    inset-inline-end: calc(0px - var(--_end-padding));
    justify-self: end;
  }
  .horizontal .extent {
    margin-inline: var(--_header) var(--_footer);
    overflow: clip visible;
  }
  .horizontal :is(.stack, .lines) {
    flex-direction: row;
    width: max-content;
    height: 100%;
  }
  .horizontal:is(.grid, .masonry) .ruler {
    grid-template: var(--_tracks) / 0;
    height: 100%;
  }
  .horizontal:is(.grid, .masonry) .lines {
    grid-template: repeat(var(--_lanes), minmax(0, 1fr)) / none;
    grid-auto-columns: max-content;
    grid-auto-flow: column;
  }
  .horizontal.sheet .frame.parked {
    flex-direction: row;
    inset: 0 auto;
    inset-inline-start: var(--_parked-at);
    width: max-content;
    margin: 0 !important;
  }
  .horizontal ::slotted([data-failed]),
  .horizontal [data-failed] {
    max-width: 14em;
  }
  .horizontal ::slotted([data-placeholder]),
  .horizontal [data-placeholder] {
    width: var(--_size) !important;
    margin-inline: 0 !important;
  }
  }
`;

export const styles = [boxes, lanes, horizontal, statusStyles];
