import { css } from '@lit/reactive-element';

// An observer that holds nothing, or only a template, has a minimum size, because an empty element is never visible.
export const styles = css`
  :host {
    display: block;
  }

  :host(:state(waiting)) {
    min-width: 1px;
    min-height: 1px;
  }

  :host(:state(blank)) {
    min-width: min(1px, 100%);
    min-height: 1px;
  }
`;
