import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }

  /* The first track has the size that the panel asks for. The panel can be given less or more. */
  .room {
    position: relative;
    display: grid;
    height: 100%;
  }

  slot {
    position: absolute;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(auto, 1fr);
    width: max-content;
  }

  .free {
    display: contents;
  }

  :not(.free)::slotted(*) {
    box-sizing: border-box;
    margin: 0 !important;
  }

  .wide::slotted(*) {
    width: 100% !important;
    min-width: 0;
  }

  .high::slotted(*) {
    height: 100% !important;
  }
`;
