import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-content: safe center;
    min-width: 0;
    min-height: 0;
    max-width: 100%;
  }

  .room,
  .strut {
    grid-area: 1 / 1 / -1 / -1;
    contain: inline-size;
  }

  .strut {
    align-self: start;
    width: 100%;
  }

  /* The size of this box does not depend on the grid, because pages often set another display on the host. */
  .room {
    position: absolute;
    inset: 0;
    /* With border-box, the exact size can be read even while the box has scrollbars. */
    box-sizing: border-box;
    min-height: 0;
    overflow: clip;
  }

  .across {
    overflow: scroll hidden;
  }

  .down {
    overflow: hidden scroll;
  }

  .across.down {
    overflow: scroll;
  }

  slot {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    display: block;
    width: max-content;
    transform-origin: top;
  }

  /* The host asks for all the available width, because its text has no fixed size. */
  :host(:state(text)) {
    grid-template-columns: minmax(0, 100vw) minmax(0, 1fr);
    line-height: 1.2;
  }

  :host(:state(text)) .strut {
    display: none;
  }

  :host(:state(text)) .room {
    position: static;
    width: 100%;
    height: 100%;
    align-content: inherit;
  }

  :host(:state(text)) slot {
    position: static;
    /* With flow-root, the size includes the margins of a paragraph or heading. */
    display: flow-root;
    font-size: 16px;
    white-space: nowrap;
    /* Without hinting, widths grow evenly with the size. */
    text-rendering: geometricPrecision;
  }

  /* These follow the host's text-align. An inline block would do that by itself, but its layout is 20% slower. */
  slot.center {
    margin-inline: auto;
  }

  slot.end {
    margin-inline-start: auto;
  }

  slot.left {
    margin-right: auto;
  }

  slot.right {
    margin-left: auto;
  }

  :host(:state(text)) .multiline slot {
    width: 100%;
    min-width: min-content;
    white-space: inherit;
  }
`;
