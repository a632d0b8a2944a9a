import '../../../dist/components/elements/shape-canvas/index.js';
import { HEIGHT, WIDTH, definePage } from './page.mjs';

definePage((ellipses) => {
  const canvas = Object.assign(document.createElement('shape-canvas'), {
    style: `width: ${WIDTH}px; height: ${HEIGHT}px`,
    width: WIDTH,
    height: HEIGHT,
    editable: true,
    shapes: ellipses.map(({ fill, ...box }) => ({
      ...box,
      type: 'ellipse',
      label: `Shape ${box.id}`,
      style: { fill, stroke: 'black', strokeWidth: 1 },
    })),
  });
  document.body.append(canvas);
  return {
    setView: (x, y, zoom) => (canvas.view = { x, y, zoom }),
    hit: (x, y) => canvas.hitTest(x, y),
    lastX: () => canvas.shapes.at(-1).x,
  };
});
