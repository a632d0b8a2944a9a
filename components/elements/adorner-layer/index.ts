import { define } from '../../element/define.js';
import { AdornerLayer } from './adorner-layer.js';

export * from './adorner-layer.js';

define('adorner-layer', AdornerLayer, ['overlay']);

declare global {
  interface HTMLElementTagNameMap {
    'adorner-layer': AdornerLayer;
  }
}
