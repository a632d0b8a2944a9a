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

  /* Its size does not rely on the grid, as pages often set another display. */
  .room {
    position: absolute;
    inset: 0;
    /* So that its size can be read to a fraction while it has scrollbars. */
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

  /* It asks for all the width there is, since its text has no size of its own to go by. */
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
    /* So that the margins of a paragraph or heading count. */
    display: flow-root;
    font-size: 16px;
    white-space: nowrap;
    /* Without hinting, widths grow evenly with the size. */
    text-rendering: geometricPrecision;
  }

  /* After the host's text-align. An inline block would follow that by itself, but costs a fifth more to lay out. */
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
