import { define } from '../../element/define.js';
import { SteadyBox } from './steady-box.js';

export * from './steady-box.js';

define('steady-box', SteadyBox);

declare global {
  interface HTMLElementTagNameMap {
    'steady-box': SteadyBox;
  }
}
