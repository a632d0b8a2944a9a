import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 100vw) minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
    isolation: isolate;
  }

  /* The strut gives the host a height that matches the picture, when the page sets none. */
  .strut {
    grid-area: 1 / 1 / -1 / -1;
    align-self: start;
    width: 100%;
    aspect-ratio: 16 / 9;
    max-height: 100%;
  }

  .room,
  .stage,
  .overlay,
  .still {
    position: absolute;
    inset: 0;
  }

  .room {
    grid-area: 1 / 1 / -1 / -1;
    overflow: clip;
    border-radius: inherit;
  }

  .stage {
    direction: ltr;
    outline: none;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    cursor: crosshair;
  }
  .stage[data-tool='pan'] {
    cursor: grab;
  }
  .stage[data-tool='select'] {
    cursor: default;
  }
  .stage[data-tool='pan'][data-over='shape'] {
    cursor: pointer;
  }
  .stage[data-tool='select'][data-over='movable'] {
    cursor: move;
  }
  .stage:focus-visible:not(.pointed)::after {
    content: '';
    position: absolute;
    inset: 0;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    pointer-events: none;
  }

  .sheet,
  canvas,
  .space,
  .space > slot,
  [role='option'] {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }
  img {
    display: block;
    width: 100%;
    height: 100%;
  }
  :host(:state(loading)) .stage > * {
    visibility: hidden;
  }
  .space > slot {
    display: block;
    width: max-content;
  }
  .still {
    display: block;
    pointer-events: none;
  }
  .still::slotted(*) {
    pointer-events: auto;
  }

  .overlay {
    width: 100%;
    height: 100%;
    pointer-events: none;
    fill: none;
    stroke: var(--_accent);
    stroke-linejoin: round;
  }
  .line > * {
    stroke-width: 2;
  }
  .line > :first-child {
    stroke: var(--_surface);
    stroke-width: 4;
    stroke-opacity: 0.7;
  }
  .frame > * {
    stroke-width: 1;
  }
  .frame > :first-child {
    stroke-width: 3;
  }
  .filled > :last-child {
    fill: var(--_accent);
    fill-opacity: 0.15;
    fill-rule: evenodd;
  }
  .focus > :last-child {
    stroke: var(--_text);
    stroke-dasharray: 4 3;
  }
  .stage:is(:not(:focus-visible), .pointed) :is(.focus, .pen) {
    display: none;
  }
  .dot,
  .current rect {
    fill: var(--_accent) !important;
  }
  .handle rect {
    fill: var(--_surface);
    stroke-width: 1.5;
  }
  .middle rect {
    scale: 0.7;
    opacity: 0.8;
  }
  /* The transparent stroke of this circle makes the handle easier to press. */
  .handle circle {
    stroke: transparent;
    stroke-width: 4;
    pointer-events: all;
  }
  @media (pointer: coarse) {
    .handle circle {
      stroke-width: 14;
    }
  }

  .failure {
    position: absolute;
    inset: auto var(--_space-m) var(--_space-m);
    width: fit-content;
    margin: 0 auto;
    padding: var(--_space-s) var(--_space-m);
    border: 1px solid var(--_border);
    border-radius: var(--_radius-s);
    background: var(--_raised);
    color: var(--_text);
    pointer-events: none;
  }

  /* The painter reads the theme's colours from this element. */
  .probe {
    border-color: var(--_accent);
    background-color: var(--_text);
    transition-property: border-top-color, background-color;
  }
  @media (forced-colors: active) {
    .probe,
    .overlay {
      --_accent: Highlight;
      --_text: CanvasText;
      --_surface: Canvas;
    }
  }
`;
