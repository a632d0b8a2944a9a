import type { CSSResult, css as cssTag } from 'lit';

/** The lanes themselves are the grid's. These rules put each row in its lane. */
export const masonryStyles = (css: typeof cssTag): CSSResult => css`
  .masonry .frame:not(.parked) {
    display: flex;
    flex-direction: column;
    grid-area: 1 / var(--_lane);
    align-self: start;
  }
  @media not print {
    .horizontal.masonry .frame:not(.parked) {
      flex-direction: row;
      grid-area: var(--_lane) / 1;
      place-self: stretch start;
    }
  }
  @media print {
    .masonry .frame {
      grid-area: auto !important;
    }
  }
`;
