import { html } from 'lit';

export { gaugeStyles } from './gauge.styles.js';

export const gauge = html`<div class="gauge"></div>`;
