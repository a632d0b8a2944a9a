import { css } from '@lit/reactive-element';

/** The design tokens under short private names, with fallbacks that follow the page's `color-scheme`. */
export const tokenStyles = css`
  :host {
    --_surface: var(--mullion-color-surface, light-dark(#fff, #1b1f27));
    --_raised: var(--mullion-color-raised, light-dark(#fff, #252a34));
    --_text: var(--mullion-color-text, light-dark(#1a1f29, #e8ebf1));
    --_muted: var(--mullion-color-muted, light-dark(#566072, #a3acbc));
    --_border: var(--mullion-color-border, light-dark(#d7dbe3, #3a4150));
    --_accent: var(--mullion-color-accent, light-dark(#2457d6, #8fb0ff));
    --_hover: var(--mullion-color-hover, light-dark(#1a1f290f, #e8ebf114));
    --_selected: var(--mullion-color-selected, light-dark(#e2eaff, #273555));
    --_space-s: var(--mullion-space-s, 4px);
    --_space-m: var(--mullion-space-m, 8px);
    --_space-l: var(--mullion-space-l, 12px);
    --_radius-s: var(--mullion-radius-s, 6px);
    --_radius-m: var(--mullion-radius-m, 10px);
    --_floating: var(--mullion-elevation-floating, 0 2px 6px #0000001a, 0 10px 28px #00000029);
    --_duration: var(--mullion-motion-duration, 140ms);
    --_easing: var(--mullion-motion-easing, ease-out);
  }
`;
