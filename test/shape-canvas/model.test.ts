import fc from 'fast-check';
import { checkShapes } from '../../components/shape-canvas/model/check-shapes.js';
import * as edits from '../../components/shape-canvas/model/edits.js';
import { History } from '../../components/shape-canvas/model/history.js';
import { hits } from '../../components/shape-canvas/model/hit.js';
import { moveShapes, rotateShapes, scaleShapes } from '../../components/shape-canvas/model/manipulate.js';
import { apply, scaling } from '../../components/shape-canvas/model/matrix.js';
import { boundsOf, outlineOf } from '../../components/shape-canvas/model/outline.js';
import { Scene } from '../../components/shape-canvas/model/scene.js';
import { leavesOf, moved, stretched, wouldShear } from '../../components/shape-canvas/model/transform.js';
import { expect, range } from '../support/index.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 8, numRuns: 150 });
const whole = (min, max) => fc.integer({ min, max });
const point = (min, max) => fc.record({ x: whole(min, max), y: whole(min, max) });
const frame = {
  x: whole(0, 150),
  y: whole(0, 150),
  width: whole(4, 100),
  height: whole(4, 100),
  rotation: fc.oneof(fc.constantFrom(0, 90), whole(0, 359)),
};
const leaf = fc.oneof(
  fc.record({ type: fc.constantFrom('rect', 'ellipse'), ...frame }),
  fc.record({
    type: fc.constantFrom('polygon', 'polyline'),
    ...frame,
    points: fc.array(fc.tuple(whole(0, 100), whole(0, 100)), { minLength: 3, maxLength: 7 }),
  }),
);
const groupOf = (child) =>
  fc.record({ type: fc.constant('group'), ...frame, children: fc.array(child, { minLength: 1, maxLength: 3 }) });
const named = (shapes, prefix = '') =>
  shapes.map((shape, at) => ({
    ...shape,
    id: prefix + at,
    ...(shape.children && { children: named(shape.children, `${prefix}${at}.`) }),
  }));
const someShapes = (maxLength = 4) =>
  fc
    .array(fc.oneof(leaf, leaf, groupOf(fc.oneof(leaf, groupOf(leaf)))), { minLength: 1, maxLength })
    .map((shapes) => named(shapes));

/** By the browser's own matrices. An ellipse stands as its box. */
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

describe('shape geometry', () => {
  it('grouping and ungrouping move no point', () => {
    check(someShapes(), (shapes) => {
      const groups = shapes.filter(({ children }) => children);
      return [edits.group(shapes, shapes), edits.ungroup(shapes, groups)].every((edit) =>
        areSame(pointsOf(edit.shapes), pointsOf(shapes)),
      );
    });
  });

  it('bounds touch the outline on every side', () => {
    check(someShapes(), (shapes) => {
      const points = shapes.flatMap(leavesOf).flatMap((each) => outlineOf(each, 10));
      const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
      const expected = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      return Object.values(boundsOf(shapes)).every((side, at) => Math.abs(side - expected[at]) < 0.02);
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

  it('bounded edits stay finite and inside', () => {
    const side = fc.constantFrom(-1, 0, 1);
    check(
      someShapes(3),
      point(-900, 900),
      fc.record({ x: side, y: side }),
      fc.constantFrom(0, 7),
      (shapes, by, handle, snap) => {
        const { minX, minY, maxX, maxY } = boundsOf(shapes);
        const area = { x: minX - 20, y: minY, width: maxX - minX + 50, height: maxY - minY + 40 };
        const limits = { snap, area };
        const results = [
          moveShapes(shapes, by, limits),
          scaleShapes(shapes, { handle, by, keepsRatio: false, minSize: 1 }, limits),
          rotateShapes(shapes, by.x, limits) ?? shapes,
        ];
        for (const result of results) {
          checkShapes(result);
          const after = boundsOf(result);
          expect(
            Math.min(after.minX - area.x, after.minY - area.y, maxX + 30 - after.maxX, maxY + 40 - after.maxY),
          ).to.be.above(-1e-3);
        }
      },
    );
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

const commands = fc.array(fc.tuple(whole(0, 6), fc.array(fc.nat(), { minLength: 1, maxLength: 3 })), { maxLength: 12 });

function edit(shapes, [kind, picks]) {
  const chosen = shapes.filter((_, at) => picks.some((pick) => pick % shapes.length === at));
  const ids = new Set(chosen.map(({ id }) => id));
  return [
    () => edits.toFront(shapes, chosen),
    () => edits.toBack(shapes, chosen),
    () => edits.group(shapes, chosen),
    () =>
      edits.ungroup(
        shapes,
        chosen.filter(({ children }) => children),
      ),
    () => edits.append(shapes, chosen.map(edits.withNewIds)),
    () => edits.alter(shapes, ids, (shape) => moved(shape, 30, -20)),
    () => edits.alter(shapes, ids, (shape) => (shape === shapes[0] ? shape : undefined)),
  ][kind]();
}

describe('any run of edits', () => {
  it('is undone to the start, and redone to the end', () => {
    check(someShapes(8), commands, (start, list) => {
      const [history, states] = [new History(), [start]];
      for (const command of list) {
        const { shapes, changed } = edit(states.at(-1), command);
        history.record(states.at(-1), { shapes, changed });
        states.push(shapes);
      }
      let now = states.at(-1);
      for (const state of states.slice(0, -1).reverse())
        expect((now = history.undo(now).shapes)).to.have.ordered.members(state);
      expect(history.canUndo).to.be.false;
      for (const state of states.slice(1)) expect((now = history.redo(now).shapes)).to.have.ordered.members(state);
    });
  });

  it('leaves an index that agrees with brute force', () => {
    // Enough shapes that the index is changed and not rebuilt.
    const others = range(60, (at) => ({
      id: `dot${at}`,
      type: 'rect',
      x: at * 4,
      y: (at * 37) % 250,
      width: 9,
      height: 9,
    }));
    check(someShapes(8), commands, fc.array(point(0, 250), { minLength: 8, maxLength: 8 }), (start, list, points) => {
      const scene = new Scene();
      let shapes = [...start, ...others];
      scene.setShapes(shapes);
      for (const command of list) scene.setShapes((shapes = edit(shapes, command).shapes));
      const everywhere = { minX: -1e5, minY: -1e5, maxX: 1e5, maxY: 1e5 };
      expect(scene.search(everywhere).map(({ shape }) => shape)).to.have.ordered.members(shapes);
      return points.every(
        (at) =>
          scene.hit(at, 4)?.shape === shapes.findLast((shape) => leavesOf(shape).some((each) => hits(each, at, 4))),
      );
    });
  });
});
