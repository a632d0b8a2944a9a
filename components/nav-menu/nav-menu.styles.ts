import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  :host(:state(button)) {
    display: inline-flex;
  }
  .opener {
    flex: auto;
    padding: 6px 10px;
    border: 0;
    border-radius: var(--_radius-s);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
  }
  .opener:not(.item):enabled:hover,
  .opener:not(.item)[aria-expanded='true'] {
    background: var(--_hover);
  }
  .opener:focus-visible,
  ::slotted(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px !important;
  }
  .floating {
    --_gutter: 10px;
    --_max-width: 24rem;
    min-width: min(10rem, var(--_room-x));
    padding: 4px;
    outline: none;
    font-weight: normal;
    -webkit-user-select: none;
    user-select: none;
  }
  .checkable {
    --_gutter: 28px;
  }
  .content,
  ::slotted([role='group']:not([hidden])) {
    display: flex;
    flex-direction: column;
  }
  ::slotted(*) {
    flex: none;
  }
  ::slotted(hr) {
    width: auto !important;
    margin: 4px !important;
    border: 0 !important;
    border-top: 1px solid var(--_border) !important;
  }

  /* Important, since any rule of the page's for its buttons would win otherwise. */
  .item,
  ::slotted([role^='menuitem']) {
    position: relative;
    box-sizing: border-box;
    min-height: 0 !important;
    margin: 0 !important;
    padding-block: 6px !important;
    padding-inline: var(--_gutter) 28px !important;
    border: 0 !important;
    border-radius: var(--_radius-s) !important;
    background: none !important;
    box-shadow: none !important;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    white-space: normal;
    overflow-wrap: anywhere;
    cursor: default;
  }
  .item:is(:focus, [aria-expanded='true']),
  ::slotted([role^='menuitem']:focus) {
    background: var(--_selected) !important;
  }
  .opener:disabled,
  ::slotted(:is(:disabled, [aria-disabled='true'])) {
    opacity: 0.5;
    cursor: default;
  }
  @media (pointer: coarse) {
    .item,
    ::slotted([role^='menuitem']) {
      padding-block: 11px !important;
    }
  }

  .item::after,
  ::slotted([aria-checked='true'])::before {
    content: '';
    position: absolute;
    top: 50%;
    box-sizing: border-box;
    border: 0 solid;
    translate: 0 -50%;
  }
  .item::after {
    inset-inline-end: 12px;
    width: 7px;
    height: 7px;
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  .item:dir(rtl)::after {
    rotate: 135deg;
  }
  ::slotted([aria-checked='true'])::before {
    inset-inline-start: 9px;
    width: 11px;
    height: 6px;
    margin-top: -1px;
    border-width: 0 0 2px 2px;
    rotate: -45deg;
  }
  ::slotted([role='menuitemradio'][aria-checked='true'])::before {
    inset-inline-start: 11px;
    width: 0;
    height: 0;
    margin: 0;
    border-width: 3px;
    border-radius: 50%;
  }
  @media (forced-colors: active) {
    .item:focus,
    ::slotted([role^='menuitem']:focus) {
      outline: 2px solid !important;
    }
  }
`;
