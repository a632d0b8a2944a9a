// Everything that a panel needs only when it is `reorderable` or `resizable`.
import type { CSSResult } from 'lit';
import { visuallyHiddenStyles } from '../../../a11y/visually-hidden.styles.js';
import { dragStyles } from '../../../input/drag.js';
import { editingStyles } from './editing.styles.js';

export { TileEditor } from './tile-editor.js';

export const styles: readonly CSSResult[] = [visuallyHiddenStyles, dragStyles, editingStyles];
