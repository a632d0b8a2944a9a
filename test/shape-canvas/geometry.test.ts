import fc from 'fast-check';
import * as edits from '../../components/elements/shape-canvas/model/edits.js';
import { hits } from '../../components/elements/shape-canvas/model/hit.js';
import { apply, scaling } from '../../components/elements/shape-canvas/model/matrix.js';
import { outlineOf } from '../../components/elements/shape-canvas/model/outline.js';
import { stretched, wouldShear } from '../../components/elements/shape-canvas/model/transform.js';
import { range } from '../support/index.js';
import { check, leaf, someShapes } from './random-shapes.js';

/** Computes the points of shapes with the browser's own matrices. An ellipse counts as its box. */
function pointsOf(shapes, outer = new DOMMatrix()) {
  return shapes.flatMap(({ x, y, width, height, rotation = 0, points, children }) => {
    const matrix = outer
      .translate(x + width / 2, y + height / 2)
      .rotate(rotation)
      .translate(-width / 2, -height / 2);
    // prettier-ignore
    const own = points ?? [[0, 0], [width, 0], [width, height], [0, height]];
    return children ? pointsOf(children, matrix) : own.map(([x, y]) => matrix.transformPoint({ x, y }));
  });
}
const isNear = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 2e-3;
const areSame = (a, b) => a.length === b.length && a.every((each, at) => isNear(each, b[at]));

describe("shape geometry, compared with the browser's", () => {
  it('grouping and ungrouping move no point', () => {
    check(someShapes(), (shapes) => {
      const groups = shapes.filter(({ children }) => children);
      return [edits.group(shapes, shapes), edits.ungroup(shapes, groups)].every((edit) =>
        areSame(pointsOf(edit.shapes), pointsOf(shapes)),
      );
    });
  });

  it('stretching and flipping take each point where the matrix does', () => {
    const scale = fc.constantFrom(-2, -0.5, 0.5, 1, 3);
    check(someShapes(2), scale, scale, (shapes, across, down) => {
      const matrix = scaling(across, wouldShear(shapes, 0) ? Math.abs(across) * Math.sign(down) : down, {
        x: 40,
        y: 70,
      });
      const after = pointsOf(shapes.map((shape) => stretched(shape, matrix)));
      return pointsOf(shapes).every((before) => after.some((each) => isNear(each, apply(matrix, before))));
    });
  });

  it("hits agree with the browser's own paths", () => {
    const context = document.createElement('canvas').getContext('2d');
    check(leaf, (shape) => {
      const path = new Path2D(
        `M${outlineOf(shape, 10)
          .map(({ x, y }) => `${x} ${y}`)
          .join('L')}${shape.type === 'polyline' ? '' : 'Z'}`,
      );
      const isWithin = (reach, x, y) => (
        Object.assign(context, { lineWidth: 2 * reach, lineJoin: 'round', lineCap: 'round' }),
        context.isPointInStroke(path, x, y)
      );
      return range(100).every((at) => {
        const [x, y] = [shape.x - 10.3 + (at % 10) * 12, shape.y - 10.3 + Math.floor(at / 10) * 12];
        const isHit = hits(shape, { x, y }, 4);
        if (shape.type === 'polyline') return isHit ? isWithin(4.5, x, y) : !isWithin(3.5, x, y);
        return isWithin(0.5, x, y) || isHit === context.isPointInPath(path, x, y, 'evenodd');
      });
    });
  });
});
