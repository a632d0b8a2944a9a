import { css } from '@lit/reactive-element';

export const editingStyles = css`
  .lifted::slotted(*) {
    z-index: 1 !important;
    outline: 2px solid var(--_accent) !important;
    outline-offset: -2px;
    box-shadow: var(--_floating) !important;
  }
  .no-transition::slotted(*) {
    transition: none !important;
  }
  .dragged::slotted(*) {
    position: fixed !important;
    z-index: 1000 !important;
    inset: 0 auto auto 0 !important;
    box-sizing: border-box !important;
    min-width: inherit !important;
    max-width: inherit !important;
    min-height: inherit !important;
    max-height: inherit !important;
    translate: inherit !important;
    will-change: translate;
  }
  /* Out of its grid cell, a tile needs a height for percentages inside it. The minimum height gives the value. */
  .columns .dragged::slotted(*) {
    height: 0 !important;
  }
  .placeholder {
    box-sizing: border-box;
    flex: none;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius-m);
    background: var(--_selected);
    opacity: 0.6;
  }
  .origin {
    position: relative;
    transition: none var(--_duration) var(--_easing);
  }
  .origin > * {
    position: absolute;
  }
  .grip {
    z-index: 2;
    overflow: hidden;
    color: var(--_muted);
    cursor: nwse-resize;
    touch-action: none;
  }
  /* CSS hides the grip, because only Chromium fires an event when the focused element is removed. */
  :host(:not(:hover, :focus-within)) .grip {
    display: none;
  }
  .grip:dir(rtl) {
    cursor: nesw-resize;
  }
  .grip::after {
    content: '';
    position: absolute;
    inset-block: 35% 20%;
    inset-inline: 35% 20%;
    border-block-end: 2px solid;
    border-inline-end: 2px solid;
    border-end-end-radius: 4px;
  }
  @media (prefers-reduced-motion: reduce) {
    .origin {
      transition-duration: 0s;
    }
  }
`;
