import { it } from 'node:test';
import fc from 'fast-check';
import { dropPositionFor } from '../../components/elements/tile-panel/model/drop-position.js';
import { sizeToText, tileSize } from '../../components/elements/tile-panel/model/tile-size.js';
import { expect } from '../model-support.js';

it('a share reads back from its saved text', () => {
  const share = fc.tuple(fc.nat(2000), fc.integer({ min: 1, max: 1000 })).map(([part, whole]) => part / whole);
  const property = fc.property(
    share,
    (value) => void expect(tileSize.parse(sizeToText(value))).to.be.closeTo(value, 1e-8),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('a tile under a still pointer never goes back to a place that it has left', () => {
  function wrap(widths) {
    let [x, y] = [0, 0];
    return widths.map((width) => {
      if (x + width > 600) [x, y] = [0, y + 80];
      return { x: (x += width) - width, y, width, height: 80 };
    });
  }
  const widths = fc.array(fc.integer({ min: 20, max: 600 }), { minLength: 2, maxLength: 12 });
  const property = fc.property(widths, fc.nat(600), fc.nat(500), fc.nat(), ([own, ...rest], x, y, start) => {
    const layoutAt = (position) => wrap(rest.toSpliced(position, 0, own));
    const visited = [start % (rest.length + 1)];
    for (;;) {
      const position = visited.at(-1);
      const others = layoutAt(position).toSpliced(position, 1);
      const next = dropPositionFor({
        position,
        pointer: { x, y },
        centre: { x, y },
        others,
        dropBoxAt: (at) => layoutAt(at)[at],
      });
      if (next === position) return;
      expect(visited).not.to.include(next);
      visited.push(next);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
