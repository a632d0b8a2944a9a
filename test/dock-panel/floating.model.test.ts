import { it } from 'node:test';
import fc from 'fast-check';
import { clampToPanel, resizeBox } from '../../components/elements/dock-panel/model/floating.js';
import { expect } from '../model-support.js';

const size = (least, most) =>
  fc.record({ width: fc.integer({ min: least, max: most }), height: fc.integer({ min: least, max: most }) });

it('a resized window keeps its minimum, its far edges and its place in the panel', () => {
  const room = { width: 600, height: 400 };
  const point = (most) =>
    fc.record({ x: fc.integer({ min: -most, max: most }), y: fc.integer({ min: -most, max: most }) });
  const property = fc.property(
    point(900),
    size(100, 400),
    size(0, 100),
    point(1),
    point(900),
    (at, own, least, way, by) => {
      const box = { ...own, ...clampToPanel(room, { ...at, ...own }) };
      const result = resizeBox(box, way, by, least, room);
      for (const [start, extent] of [
        ['x', 'width'],
        ['y', 'height'],
      ]) {
        expect(result[extent]).to.be.at.least(least[extent]);
        expect(result[start]).to.be.within(0, room[extent] - result[extent]);
        if (way[start] >= 0) expect(result[start]).to.equal(box[start]);
        if (way[start] <= 0) expect(result[start] + result[extent]).to.equal(box[start] + box[extent]);
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
