import { declareOpener } from '../../dom/openers.js';
import { define } from '../../element/define.js';
import { AdornerLayer } from './adorner-layer.js';

export * from './adorner-layer.js';

define('adorner-layer', AdornerLayer, ['overlay']);
declareOpener<AdornerLayer>('adorner-layer', {
  open: (adorner) => (adorner.open ? undefined : adorner.show()),
  anchorOf: (adorner) => adorner.target ?? adorner.for,
});

declare global {
  interface HTMLElementTagNameMap {
    'adorner-layer': AdornerLayer;
  }
}
