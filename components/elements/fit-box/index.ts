import { define } from '../../element/define.js';
import { FitBox } from './fit-box.js';

export * from './fit-box.js';

define('fit-box', FitBox);

declare global {
  interface HTMLElementTagNameMap {
    'fit-box': FitBox;
  }
}
