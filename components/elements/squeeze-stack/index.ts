import { define } from '../../element/define.js';
import { SqueezeStack } from './squeeze-stack.js';

export * from './squeeze-stack.js';

define('squeeze-stack', SqueezeStack);

declare global {
  interface HTMLElementTagNameMap {
    'squeeze-stack': SqueezeStack;
  }
}
