import { css } from '@lit/reactive-element';

/**
 * Styles for a surface that `position()` places. Its `.content` child scrolls when there is not enough space, and
 * extends into the padding, so that focus rings are not clipped. The `.branch` around it has no box.
 */
export const floatingStyles = css`
  .floating {
    position: fixed;
    top: 0;
    right: auto;
    bottom: auto;
    left: 0;
    box-sizing: border-box;
    flex-direction: column;
    width: max-content;
    max-width: min(var(--_room-x), var(--_max-width));
    max-height: var(--_room-y);
    margin: 0;
    overflow: visible;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_raised);
    color: var(--_text);
    box-shadow: var(--_floating);
    white-space: normal;
    --_radius: var(--_radius-m);
    --_room-x: 100vw;
    --_room-y: 100vh;
    --_max-width: 100vw;
  }
  .floating:popover-open {
    display: flex;
  }

  .branch {
    display: contents;
  }
  .branch[popover] {
    all: unset;
    display: contents;
  }

  .content {
    flex: auto;
    min-height: 0;
    margin: -4px;
    padding: 4px;
    overflow: auto;
    overscroll-behavior: contain;
  }
`;
