import type { Box } from '../../../dom/local-space.js';
import type { CanvasContext } from '../context.js';
import { Sketch } from './sketch.js';
import { Targets } from './targets.js';
import { Vertices } from './vertices.js';

/** The state of unfinished pointer and keyboard actions, which the overlay shows. */
export class ToolState {
  readonly sketch: Sketch;
  readonly vertices: Vertices;
  readonly targets: Targets;
  marquee: Box | undefined;

  constructor(context: CanvasContext) {
    this.sketch = new Sketch(context);
    this.vertices = new Vertices(context);
    this.targets = new Targets(context);
  }
}
