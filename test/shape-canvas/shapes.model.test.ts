import { describe, it } from 'node:test';
import fc from 'fast-check';
import { checkShapes } from '../../components/elements/shape-canvas/model/check-shapes.js';
import * as edits from '../../components/elements/shape-canvas/model/edits.js';
import { History } from '../../components/elements/shape-canvas/model/history.js';
import { hits } from '../../components/elements/shape-canvas/model/hit.js';
import { moveShapes, rotateShapes, scaleShapes } from '../../components/elements/shape-canvas/model/manipulate.js';
import { boundsOf, outlineOf } from '../../components/elements/shape-canvas/model/outline.js';
import { Scene } from '../../components/elements/shape-canvas/model/scene.js';
import { leavesOf, moved } from '../../components/elements/shape-canvas/model/transform.js';
import { expect, range } from '../model-support.js';
import { check, point, someShapes, whole } from './random-shapes.js';

describe('shape geometry', () => {
  it('bounds touch the outline on every side', () => {
    check(someShapes(), (shapes) => {
      const points = shapes.flatMap(leavesOf).flatMap((each) => outlineOf(each, 10));
      const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
      const expected = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      return Object.values(boundsOf(shapes)).every((side, at) => Math.abs(side - expected[at]) < 0.02);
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
    // With this many shapes, an edit updates the index instead of rebuilding it.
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
