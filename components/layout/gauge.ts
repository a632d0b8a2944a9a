import { html } from 'lit/html.js';

export { gaugeStyles } from './gauge.styles.js';

export const gauge = html`<div class="gauge"></div>`;
