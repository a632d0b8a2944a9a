import { it } from 'node:test';
import fc from 'fast-check';
import { isHeadingFor } from '../../components/elements/nav-menu/model/pointer-direction.js';

it('tells a heading for a box from any other', () => {
  const coordinate = fc.integer({ min: 0, max: 300 });
  const box = { left: 400, right: 600, top: 100, bottom: 200 };
  const property = fc.property(coordinate, coordinate, coordinate, fc.boolean(), (x, y, aim, isMirrored) => {
    const flip = (spot) => ({ x: isMirrored ? 1000 - spot.x : spot.x, y: spot.y });
    const [from, to] = [flip({ x, y }), flip({ x: (x + 400) / 2, y: (y + aim) / 2 })];
    return isHeadingFor(box, from, to) === (aim >= 88 && aim <= 212) && !isHeadingFor(box, to, from);
  });
  fc.assert(property, { seed: 8 });
});
