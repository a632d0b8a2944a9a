import { define } from '../../element/define.js';
import { TextFlow } from './text-flow.js';

export { type Line, linesOf } from './lines-of.js';
export * from './text-flow.js';

define('text-flow', TextFlow);

declare global {
  interface HTMLElementTagNameMap {
    'text-flow': TextFlow;
  }
}
