import { describe, it } from 'node:test';
import fc from 'fast-check';
import { blend, grow } from '../../components/elements/adorner-layer/model/morph.js';
import { areaOf, intersect, roundedBox } from '../../components/dom/outlines/polygon.js';
import { stackBoxes } from '../../components/elements/adorner-layer/model/stack-boxes.js';
import { expect } from '../model-support.js';

const size = fc.integer({ min: 1, max: 400 });
const box = fc
  .tuple(size, size, size, size)
  .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height, width, height }));
const check = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 200 });

describe('spotlight arithmetic', () => {
  it('rounds a box by radii that shrink to fit', () =>
    check(box, size, (edges, given) => {
      const radius = Math.min(given, edges.width / 2, edges.height / 2);
      const area = areaOf(roundedBox(edges, Array(4).fill([given, given])));
      expect(area).to.be.closeTo(edges.width * edges.height - (4 - Math.PI) * radius ** 2, radius);
    }));

  it('intersects boxes', () =>
    check(box, box, (a, b) => {
      const overlap = (start, end) => Math.max(0, Math.min(a[end], b[end]) - Math.max(a[start], b[start]));
      expect(areaOf(intersect(roundedBox(a), roundedBox(b)))).to.be.closeTo(
        overlap('left', 'right') * overlap('top', 'bottom'),
        1e-3,
      );
    }));

  it('grows an outline by a band all round', () =>
    check(box, size, (edges, padding) => {
      const { width, height } = edges;
      const area = width * height + 2 * (width + height) * padding + Math.PI * padding ** 2;
      expect(areaOf(grow(roundedBox(edges), padding))).to.be.closeTo(area, padding);
    }));

  it('blends without leaving the two outlines or turning inside out', () =>
    check(box, box, fc.integer({ min: 0, max: 99 }), (a, b, percent) => {
      const [outline] = blend([roundedBox(a)], [roundedBox(b)], percent / 100);
      const at = (side) => a[side] + ((b[side] - a[side]) * percent) / 100;
      expect(areaOf(outline)).to.be.above(0);
      expect(
        outline.every(
          ([x, y]) =>
            x > at('left') - 1e-6 && x < at('right') + 1e-6 && y > at('top') - 1e-6 && y < at('bottom') + 1e-6,
        ),
      ).to.be.true;
    }));
});

it('stacks alert boxes so that none overlaps another, and none is further out than it must be', () =>
  check(fc.array(box, { maxLength: 8 }), (boxes) => {
    const starts = stackBoxes(boxes.map((each) => ({ ...each, gap: 8 })));
    boxes.forEach(({ left, right }, at) => {
      const ends = boxes
        .slice(0, at)
        .flatMap((other, index) => (other.left < right && left < other.right ? starts[index] + other.height + 8 : []));
      expect(starts[at]).to.equal(Math.max(0, ...ends));
    });
  }));
