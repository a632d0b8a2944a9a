import { css } from '@lit/reactive-element';

/**
 * Gives a strip of controls a thin scrollbar. WebKitGTK draws its default scrollbar over the controls, where it takes
 * their clicks.
 */
export const thinScrollbarStyles = css`
  :host::-webkit-scrollbar,
  .scroll::-webkit-scrollbar {
    width: 6px;
    height: 6px;
  }
  :host::-webkit-scrollbar-thumb,
  .scroll::-webkit-scrollbar-thumb {
    /* Forced colours remove a background, but keep a border. */
    border: 3px solid #8888;
    border-radius: 3px;
  }
  @supports (-moz-appearance: none) {
    :host,
    .scroll {
      scrollbar-width: thin;
    }
  }
`;
