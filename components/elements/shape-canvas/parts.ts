import type { Point } from '../../dom/local-space.js';
import type { Camera } from './camera.js';
import type { Editor } from './editor.js';
import type { Limits } from './model/manipulate.js';
import type { Shape } from './model/shape.js';
import type { ShapeTool } from './settings.js';
import type { Speaker } from './speaker.js';

/** What the commands, the input and the overlay all work with. */
export interface Parts {
  readonly editor: Editor;
  readonly camera: Camera;
  readonly speaker: Speaker;
  isEditable(): boolean;
  /** `pan` unless it is editable. */
  tool(): ShapeTool;
  limits(): Limits;
  /** From client pixels to the element's own. */
  toLocal(client: Point): Point;
  fit(): void;
  chooseTool(tool: ShapeTool): void;
  activate(shape: Shape): void;
  /** Runs an edit by the user, who is told if it is refused. Returns whether it changed anything. */
  attempt(edit: () => boolean): boolean;
  invalidate(): void;
}
