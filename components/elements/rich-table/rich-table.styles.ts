import { css } from '@lit/reactive-element';

/** The probe is as wide as the view. Its indent carries the cells' padding, so that one read of its style gives both. */
export const styles = css`
  :host {
    --_outline: var(--mullion-color-outline, light-dark(#7c8596, #7b8598));
    --_band: color-mix(in srgb, var(--_text) 4%, var(--_surface));
    --_rule: color-mix(in srgb, var(--_border) 65%, var(--_surface));
    border: 1px solid var(--_border);
    border-radius: var(--_radius-m);
    background: var(--_surface);
    color: var(--_text);
    font-variant-numeric: tabular-nums;
    scrollbar-color: var(--_outline) transparent;
    touch-action: manipulation;
  }
  :host(:state(sticks-outside)) {
    min-width: 0;
    min-height: 0;
    overflow: clip;
  }
  :host(:state(wide)) {
    max-height: 100dvh;
  }
  .probe {
    text-indent: var(--_space-l);
  }
  .sample {
    position: fixed;
    inset: 0 auto auto 0;
    scale: 0;
    visibility: hidden;
    white-space: pre;
  }
  .sample::before {
    content: 'Wig 10';
  }
  .sheet {
    display: block;
    width: var(--_total);
    min-width: 100%;
    outline: none;
  }
  .sheet .extent {
    isolation: isolate;
  }
  .sheet .frame.parked {
    display: block;
  }
  :host(:state(marks-current)) .sheet ::slotted([data-current]:not(:focus-visible)) {
    --_current: var(--_accent);
    outline: none;
  }
  .empty {
    position: sticky;
    inset-inline-start: 0;
    display: block;
  }
  .nothing {
    padding: calc(2 * var(--_space-l)) var(--_space-l);
    color: var(--_muted);
    text-align: center;
  }
  @media print {
    .sheet {
      width: auto;
    }
    .sheet :is(.header, .footer) {
      position: static;
    }
  }
`;
