import type { Shape } from 'mullion';
import { ShapeCanvas } from 'mullion/react';
import { useState } from 'react';
import { HALL } from '../../common/shapes';

export function Plan() {
  const [shapes, setShapes] = useState<Shape[]>([HALL]);
  const [moves, setMoves] = useState(0);
  return (
    <ShapeCanvas
      editable
      width={200}
      height={100}
      shapes={shapes}
      onShapesInput={() => setMoves(moves + 1)}
      onShapesChange={(event) => setShapes(event.detail.shapes)}
    >
      <i id="place" data-x="100" data-y="70">
        {shapes[0].x}
      </i>
    </ShapeCanvas>
  );
}
