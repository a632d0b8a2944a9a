import { describe, it } from 'node:test';
import { areaOf as polygonArea, roundedBox } from '../../components/dom/outlines/polygon.js';
import { areaOf, coveredAreas } from '../../components/elements/visible-observer/model/areas.js';
import { expect, range } from '../model-support.js';
import fc from 'fast-check';

const side = fc.integer({ min: 0, max: 20 });
const edges = fc
  .tuple(side, side, side, side)
  .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));
const region = fc.array(fc.array(edges, { maxLength: 3 }), { minLength: 1, maxLength: 2 });
const toPolygons = (shapes) => shapes.map((shape) => shape.map((box) => roundedBox(box)));
const holds = (shapes, x, y) =>
  shapes.every((shape) =>
    shape.some(({ left, top, right, bottom }) => x >= left && x < right && y >= top && y < bottom),
  );

describe('areas', () => {
  it('each layer takes the cells that it is the first to hold', () => {
    fc.assert(
      fc.property(region, fc.array(region, { maxLength: 4 }), (whole, layers) => {
        const counts = range(layers.length + 1, () => 0);
        for (const x of range(40))
          for (const y of range(40))
            if (holds(whole, x, y)) counts[[...layers, whole].findIndex((layer) => holds(layer, x, y))]++;
        expect(coveredAreas(toPolygons(whole), layers.map(toPolygons))).to.deep.equal(counts);
      }),
      { seed: 5 },
    );
  });

  it('a rounded box has the area of its polygon', () => {
    fc.assert(
      fc.property(edges, fc.array(fc.tuple(side, side), { minLength: 4, maxLength: 4 }), (box, radii) => {
        const polygon = roundedBox(box, radii);
        expect(areaOf([[polygon]])).to.be.closeTo(polygonArea(polygon), 1e-6);
      }),
      { seed: 5 },
    );
  });
});
