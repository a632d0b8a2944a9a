import type { CSSResult, css as cssTag } from 'lit';

/**
 * One grid reaches down to every cell through subgrids, so the columns line up whatever sets their size. A sticky item
 * stays within its grid area, so the header and each heading share an area with the rows that scroll under them.
 */
export const tableStyles = (css: typeof cssTag): CSSResult => css`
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
