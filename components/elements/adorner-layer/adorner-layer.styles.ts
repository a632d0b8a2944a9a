import { css } from '@lit/reactive-element';
import { tokenStyles } from '../../element/tokens.styles.js';
import { floatingStyles } from '../../overlay/floating.styles.js';

// `.content` inherits `unicode-bidi`, so that a rule for `::part(surface)` can let the text set its own direction.
// `.instant` is a badge that has just been added. It has no transition and no scroller yet, as both are costly to move.
const surface = css`
  :host {
    display: contents;
  }
  .floating {
    padding: var(--_space-m) var(--_space-l);
    outline: none;
    opacity: 0;
    overflow-wrap: break-word;
    --_slide: none;
    --_max-width: var(--mullion-adorner-max-width, 32rem);
  }
  .floating:where(:not(.instant)) {
    transition: opacity var(--_duration) var(--_easing);
  }
  :host(:state(open)) :is(.floating, .backdrop:not(.unready)) {
    opacity: 1;
  }
  [data-placement='cover']:not(.unanchored) {
    box-shadow: none;
  }
  :host(:not(:state(open))) .floating {
    pointer-events: none;
  }

  @media (prefers-reduced-motion: reduce) {
    .floating:not(.instant),
    .backdrop {
      transition: none !important;
    }
  }

  .inline {
    position: absolute;
    display: flex;
  }
  .floating.away {
    position: fixed;
    opacity: 0 !important;
    clip-path: inset(50%) !important;
    transition: none;
  }
  .content {
    unicode-bidi: inherit;
  }
  .instant > .content {
    overflow: clip;
  }
`;

// The invisible `.viewport` is observed, to learn when the window changes size. For an inline surface it marks the
// containing block instead. `.unready` is a backdrop whose holes cannot be cut yet.
const backdrop = css`
  .backdrop,
  .backdrop div,
  .viewport {
    position: fixed;
    inset: 0;
    width: auto;
    height: auto;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    pointer-events: none;
  }
  .viewport,
  .unready {
    visibility: hidden;
  }
  .backdrop {
    opacity: 0;
    transition: opacity var(--_duration) var(--_easing);
  }
  :not(.inline, .unanchored) + .viewport {
    display: none;
  }
  .backdrop div,
  .inline + .viewport {
    position: absolute;
  }
  .backdrop [part] {
    background: light-dark(#10141c80, #000000a8);
    pointer-events: auto;
    forced-color-adjust: none;
  }
  dialog:not([hidden]) {
    all: unset;
    position: fixed;
    top: 0;
    display: block;
    visibility: inherit;
  }
  dialog::backdrop {
    background: none;
  }
`;

// With no target, the surface lies in the viewport, against the edges that its placement names.
const unanchored = css`
  .unanchored {
    --_shift: 0px;
    inset: calc(var(--_offset) + var(--_shift)) var(--_offset) calc(var(--_offset) - var(--_shift));
    margin: auto;
    --_room-x: calc(100% - 2 * var(--_offset));
    --_room-y: calc(100% - 2 * var(--_offset));
  }
  .unanchored:is([data-placement^='top'], [data-placement='left-start'], [data-placement='right-start']) {
    margin-top: 0;
    --_slide: 0 -16px;
  }
  .unanchored:is([data-placement^='bottom'], [data-placement='left-end'], [data-placement='right-end']) {
    margin-bottom: 0;
    --_slide: 0 16px;
  }
  :host(:not(:state(open))) .unanchored {
    translate: var(--_slide);
  }
  .unanchored.entered {
    transition-property: opacity, translate, top, bottom;
  }
  .waiting {
    visibility: hidden;
  }
  .unanchored[data-placement^='left'] {
    margin-left: 0;
  }
  .unanchored[data-placement^='right'] {
    margin-right: 0;
  }
  .unanchored:is([data-placement='top-start'], [data-placement='bottom-start']) {
    margin-inline-start: 0;
  }
  .unanchored:is([data-placement='top-end'], [data-placement='bottom-end']) {
    margin-inline-end: 0;
  }
  .unanchored[data-placement='cover'] {
    width: auto;
    max-width: none;
    height: auto;
  }
`;

// The arrow is the outer half of a square that is rotated by 45 degrees.
const arrow = css`
  .arrow {
    position: absolute;
    box-sizing: border-box;
    width: 10px;
    height: 10px;
    border: inherit;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 100% 10%, 10% 100%, 0 100%);
    top: var(--_y, auto);
    left: var(--_x, auto);
    border-right-width: 0;
    border-bottom-width: 0;
  }
  [data-placement^='bottom'] > .arrow {
    top: -5.5px;
    rotate: 45deg;
  }
  [data-placement^='top'] > .arrow {
    bottom: -5.5px;
    rotate: 225deg;
  }
  [data-placement^='right'] > .arrow {
    left: -5.5px;
    rotate: -45deg;
  }
  [data-placement^='left'] > .arrow {
    right: -5.5px;
    rotate: 135deg;
  }
  :is(.unanchored, [data-placement^='c']) > .arrow {
    visibility: hidden;
  }
`;

// They are joined into one sheet, which is cheaper for each shadow root to adopt.
export const styles = css`
  ${tokenStyles}${floatingStyles}${surface}${backdrop}${unanchored}${arrow}
`;
