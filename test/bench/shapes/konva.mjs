import Konva from 'konva';
import { HEIGHT, WIDTH, definePage } from './page.mjs';

/** With `isTuned` it keeps no hit canvas, and so can only show. */
export const start = (isTuned) =>
  definePage((ellipses) => {
    const stage = new Konva.Stage({
      container: document.body.appendChild(document.createElement('div')),
      width: WIDTH,
      height: HEIGHT,
    });
    const layer = new Konva.Layer({ listening: !isTuned });
    for (const { x, y, width, height, fill } of ellipses)
      layer.add(
        new Konva.Ellipse({
          x: x + width / 2,
          y: y + height / 2,
          width,
          height,
          fill,
          stroke: 'black',
          strokeWidth: 1,
          draggable: true,
          perfectDrawEnabled: !isTuned,
        }),
      );
    stage.add(layer);
    return {
      setView: (x, y, zoom) => stage.setAttrs({ x: -x * zoom, y: -y * zoom, scaleX: zoom, scaleY: zoom }),
      hit: (x, y) => stage.getIntersection({ x, y }),
      lastX: () => layer.children.at(-1).x() - 20,
    };
  });
