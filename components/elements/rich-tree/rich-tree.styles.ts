import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    --_mark: var(--mullion-color-mark, light-dark(#ffe89a, #5c4a12));
    --_control: 24px;
  }
  
  .frame {
    /* A very deep row still has room for its text. */
    --_indent: calc(min(var(--_depth) * var(--mullion-tree-indent, 20px), 60%) + var(--_space-s));
    --_controls: var(--_control);
    position: relative;
    display: flex;
    flex-direction: column;
  }
  .frame:has(> [part~='checkbox']) {
    --_controls: calc(2 * var(--_control) + var(--_space-s));
  }
  ::slotted([data-index]),
  [data-index] {
    min-height: var(--_control);
    padding-block: var(--_space-s);
    padding-inline: calc(var(--_indent) + var(--_controls)) var(--_space-m);
    padding-inline-start: calc(var(--_indent) + var(--_controls)) !important;
  }

  span[part] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: var(--_indent);
    display: grid;
    place-items: center;
    width: var(--_control);
    color: var(--_muted);
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  [part]::before,
  [part]::after {
    grid-area: 1 / 1;
    box-sizing: border-box;
    border: 0 solid;
  }
  [part~='toggle']:hover {
    color: var(--_text);
  }
  [part~='toggle']::before {
    content: '';
    width: 7px;
    height: 7px;
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(-45deg) translate(-1px, -1px);
  }
  [part~='toggle']:dir(rtl) {
    scale: -1 1;
  }
  [part~='open']::before {
    transform: rotate(45deg) translate(-1px, -1px);
  }

  [part~='checkbox'] {
    margin-inline-start: var(--_control);
  }
  [part~='checkbox']::before {
    content: '';
    width: 16px;
    height: 16px;
    border-width: 1px;
    border-radius: 4px;
    background: var(--_surface);
  }
  :is([part~='checked'], [part~='mixed'])::before {
    border-color: var(--_accent);
    background: var(--_accent);
  }
  :is([part~='checked'], [part~='mixed'])::after {
    content: '';
    z-index: 1;
    width: 9px;
    border-bottom-width: 2px;
    color: var(--_surface);
  }
  [part~='checked']::after {
    height: 5px;
    border-left-width: 2px;
    transform: translateY(-1px) rotate(-45deg);
  }
  /* The toggle has the text's colour, which is hard to see on a selected row. */
  @media (forced-colors: active) {
    [part~='toggle'] {
      padding-block: 3px;
      background: Canvas content-box;
    }
  }
`;
