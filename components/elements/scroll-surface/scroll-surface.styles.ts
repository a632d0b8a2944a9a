import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }

  /* The grid is a separate box, because pages often set another display on the host. */
  .frame {
    display: grid;
    grid-template: '. top' auto 'start view' minmax(0, 1fr) / auto minmax(0, 1fr);
    width: 100%;
    height: 100%;
    /* Without this, axe-core hangs as it lays its grid over the whole space. */
    overflow: hidden;
  }

  .frame,
  .scroller {
    scroll-padding: inherit;
  }

  .scroller {
    grid-area: view;
    position: relative;
    overflow: auto;
    overflow-anchor: none;
    contain: size;
    contain-intrinsic-size: 300px 300px;
  }

  /* The focus ring is a separate box, because the content would cover the scroller's outline. */
  :focus-visible {
    outline: none;
  }

  .ring {
    grid-area: view;
    z-index: 0;
    border: 2px solid var(--_accent);
    pointer-events: none;
  }

  .scroller:not(:focus-visible, :has(:focus-visible)) + .ring {
    display: none;
  }

  .keys {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  .zoomable {
    touch-action: pan-x pan-y;
  }

  .client {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }

  .extent {
    min-width: 100%;
    min-height: 100%;
    overflow: clip;
  }

  .pane {
    position: sticky;
    inset-block-start: 0;
    inset-inline-start: 0;
    overflow: clip;
  }

  /* A child's margin must stay inside, or it would push the pane away from where it sticks. */
  .still {
    display: flow-root;
    height: 100%;
  }

  ::slotted(canvas),
  ::slotted(svg) {
    display: block;
  }

  .space,
  .space slot {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
  }

  .space slot,
  .ruler slot {
    display: block;
    width: max-content;
  }

  .ruler {
    overflow: clip;
  }

  /*
   * The rulers get the size of the view. Their negative margins let a surface that is sized by its content shrink
   * again.
   */
  .top {
    grid-area: top;
    margin-inline-end: -10000000px;
    contain: inline-size;
  }

  .start {
    grid-area: start;
    height: 0;
    margin-bottom: -10000000px;
  }

  .ruler > * {
    display: grid;
    grid-template: 100% / 100%;
    align-items: start;
  }

  .start > * {
    grid-template-columns: auto;
    height: 100%;
  }

  .ruler slot {
    grid-area: 1 / 1;
  }

  .top .strip {
    width: 100%;
  }

  .start .strip {
    height: 100%;
  }
`;
