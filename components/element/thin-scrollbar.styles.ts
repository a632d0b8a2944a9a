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
    border-radius: 3px;
    background: #8888;
  }
  @supports (-moz-appearance: none) {
    :host,
    .scroll {
      scrollbar-width: thin;
    }
  }
`;
