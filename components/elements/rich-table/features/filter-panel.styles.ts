import { css } from '@lit/reactive-element';

export const styles = css`
  .filter::part(surface) {
    padding: var(--_space-l);
  }
  .filter .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_space-m);
    width: min(15em, 100vw - 48px);
  }
  .filter :is(input:not([type='checkbox']), select, button) {
    box-sizing: border-box;
    min-height: max(24px, 1lh + 2 * var(--_space-s) + 2px);
    padding: 0 var(--_space-m);
    border: 1px solid var(--_outline);
    border-radius: var(--_radius-s);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    outline-offset: -1px;
  }
  .filter :is(select, button) {
    cursor: pointer;
  }
  .filter button {
    border-color: var(--_border);
  }
  .filter button[aria-disabled='true'] {
    color: var(--_muted);
    cursor: default;
  }
  .filter input[aria-invalid='true'] {
    border-color: var(--_danger);
  }
  .filter ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  .filter .problem {
    color: var(--_danger);
  }
  .filter .problem:empty {
    display: none;
  }
  .filter .values {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_space-s);
  }
  .filter .values:not(:first-child) {
    padding-top: var(--_space-m);
    border-top: 1px solid var(--_border);
  }
  .filter rich-items {
    max-height: min(14em, 35dvh);
  }
  .filter :is(label, [role='option']) {
    display: flex;
    gap: var(--_space-m);
    align-items: center;
    min-height: 24px;
    padding: var(--_space-s);
    border-radius: var(--_radius-s);
    background: none;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  .filter [role='option']:hover {
    background: var(--_hover);
  }
  .filter [role='option']:not(:focus-visible) {
    outline: none;
  }
  .filter [role='option'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .filter [type='checkbox'] {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--_accent);
  }
  .filter .tick {
    display: grid;
    flex: none;
    box-sizing: border-box;
    width: 16px;
    height: 16px;
    border: 1px solid var(--_outline);
    border-radius: 3px;
  }
  .filter [aria-selected='true'] .tick {
    border-color: transparent;
    background: var(--_accent);
  }
  .filter [aria-selected='true'] .tick::before {
    content: '';
    background: var(--_surface);
    clip-path: polygon(10% 54%, 22% 42%, 41% 61%, 79% 18%, 92% 30%, 42% 86%);
  }
`;
