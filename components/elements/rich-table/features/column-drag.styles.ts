import { css } from '@lit/reactive-element';
import { pageRule } from '../../../dom/page-rule.js';

const styles = css`
  div[data-dragged]:where(.mullion-heading) {
    z-index: 4;
    background: var(--_raised);
    box-shadow: var(--_floating);
    opacity: 0.8;
  }
  div:where(.mullion-heading[data-drop])::after {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    z-index: 5;
    border-inline-start: 3px solid var(--_accent);
  }
  div:where(.mullion-heading[data-drop='after'])::after {
    inset-inline: auto 0;
  }
`;

export const styleMovedHeading = pageRule(styles.cssText, { isLayered: false });
