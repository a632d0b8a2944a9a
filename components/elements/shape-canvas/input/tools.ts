import type { Box } from '../../../dom/local-space.js';
import type { Parts } from '../parts.js';
import { Sketch } from './sketch.js';
import { Targets } from './targets.js';
import { Vertices } from './vertices.js';

/** What the pointer and the keys are in the middle of, which the overlay shows. */
export class Tools {
  readonly sketch: Sketch;
  readonly vertices: Vertices;
  readonly targets: Targets;
  marquee: Box | undefined;

  constructor(parts: Parts) {
    this.sketch = new Sketch(parts);
    this.vertices = new Vertices(parts);
    this.targets = new Targets(parts);
  }
}
