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
  .masonry .frame:not(.parked) {
    display: flex;
    flex-direction: column;
    grid-area: 1 / var(--_lane);
    align-self: start;
  }
  .vertical:is(.grid, .masonry) .frame.parked {
    width: calc(100% / var(--_lanes));
    margin: 0 !important;
  }
  @media print {
    :is(.grid, .masonry) .lines {
      grid-template-columns: var(--_tracks);
    }
    .masonry .frame {
      grid-area: auto !important;
    }
  }
`;

/**
 * One grid reaches down to every cell through subgrids, so the columns line up whatever sets their size. A sticky item
 * stays within its grid area, so the header and each heading share an area with the rows that scroll under them.
 */
const table = css`
  .table {
    display: grid;
    grid-template-columns: var(--_columns);
    min-width: min-content;
  }
  .table :is(.header, .footer, .extent, .stack, .group, .lines),
  .table ::slotted([role='row']),
  .table ::slotted([data-index]) {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  .table [data-index] {
    grid-column: 1 / -1;
  }
  .table :is(.header, .footer, .extent, .heading, .group > .lines) {
    grid-area: 1 / 1 / auto / -1;
  }
  .table :is(.header, .stack, .heading, .lines) {
    align-self: start;
  }
  .table .extent {
    grid-template-rows: 100%;
    margin-block: var(--_header) var(--_footer);
  }
  .table .footer {
    align-self: end;
  }
  .table.no-rows .footer {
    grid-row: 2;
  }
  .table.no-rows .extent {
    margin: 0;
  }
  .table .parked ::slotted([data-index]) {
    grid-template-columns: var(--_columns);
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
  .horizontal.masonry .frame:not(.parked) {
    flex-direction: row;
    grid-area: var(--_lane) / 1;
    place-self: stretch start;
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

const text = css`
  :host(:state(inline)) {
    display: inline;
  }
  :host(:state(inline)), :host(:state(flow)) { overflow: visible; overflow-anchor: auto; }
  .inline :is(.header, .footer, .extent, .stack) { position: static; display: inline; background: none; color: inherit; }
  .inline ::slotted([data-index]) { display: inline; }
  .inline ::slotted([data-placeholder]), .inline [data-placeholder] { display: inline-flex !important; width: 4em; padding: 0; }
  .flow :is(.header, .footer, .extent, .stack, .group, .heading, .lines) {
    position: static;
    display: block;
    overflow: visible;
    background: none;
    color: inherit;
  }
  :is(.inline, .flow) ::slotted([data-text]) {
    padding: 0;
    overflow-wrap: inherit;
  }
  /* WebKit is slow to rebuild a long run of frames that have no box, which it does whenever a page arrives. */
  .flow .pending {
    display: block;
  }
  .flow ::slotted([data-index]) {
    margin-block: 1em;
  }
`;

export const styles = [boxes, lanes, table, horizontal, text, statusStyles];
