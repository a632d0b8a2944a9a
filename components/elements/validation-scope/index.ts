import { define } from '../../element/define.js';
import { ValidationScope } from './validation-scope.js';

export * from './validation-scope.js';
export { type Messages, setMessages } from '../messages.js';

define('validation-scope', ValidationScope);

declare global {
  interface HTMLElementTagNameMap {
    'validation-scope': ValidationScope;
  }
}
