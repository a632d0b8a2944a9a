import { css } from '@lit/reactive-element';
import { statusStyles } from '../loading/status-box.styles.js';

const groups = css`
  :host(:state(sticks-outside)) {
    min-width: 0;
    min-height: 0;
    overflow: visible;
  }
  .group {
    display: flex;
    flex-direction: inherit;
  }
  .group,
  .lines {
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
`;

const lanes = css`
  .ruler {
    --_tracks: repeat(auto-fill, minmax(min(var(--_item-size), 100%), 1fr));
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
  .table ::slotted([data-group]) {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    max-width: var(--_view-width);
  }
  .table .group > .lines {
    margin-top: var(--_heading);
  }
  .table .parked ::slotted([data-index]) {
    grid-template-columns: var(--_columns);
  }
`;

/** The sheet's children are all in one grid cell, because the gap belongs only between the rows. */
const horizontal = css`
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
  .horizontal .heading {
    inset: auto;
    inset-inline-start: calc(var(--_header) - var(--_padding));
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

export const styles = [groups, lanes, table, horizontal, text, statusStyles];
