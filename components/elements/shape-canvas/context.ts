import type { Point } from '../../dom/local-space.js';
import type { Camera } from './model/camera.js';
import type { Editor } from './model/editor.js';
import type { Limits } from './model/manipulate.js';
import type { Shape } from './model/shape.js';
import type { ShapeTool } from './settings.js';
import type { Announcer } from './announcer.js';

/** The state and actions that the canvas shares with its commands, its input handlers and its overlay. */
export interface CanvasContext {
  readonly editor: Editor;
  readonly camera: Camera;
  readonly announcer: Announcer;
  isEditable(): boolean;
  /** Returns the active tool, which is always `pan` when the canvas is not editable. */
  tool(): ShapeTool;
  limits(): Limits;
  /** Converts client coordinates to the element's own pixels. */
  toLocal(client: Point): Point;
  fit(): void;
  chooseTool(tool: ShapeTool): void;
  activate(shape: Shape): void;
  /** Runs an edit by the user, and tells the user if it is refused. Returns whether it changed anything. */
  attempt(edit: () => boolean): boolean;
  invalidate(): void;
}
