import { define } from '../../element/define.js';
import { VisibleObserver } from './visible-observer.js';

export * from './visibility-of.js';
export * from './visible-observer.js';

define('visible-observer', VisibleObserver, ['shows-template']);

declare global {
  interface HTMLElementTagNameMap {
    'visible-observer': VisibleObserver;
  }
}
