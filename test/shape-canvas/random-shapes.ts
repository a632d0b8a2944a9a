import fc from 'fast-check';

export const check = (...parts) => fc.assert(fc.property(...parts), { seed: 8, numRuns: 150 });
export const whole = (min, max) => fc.integer({ min, max });
export const point = (min, max) => fc.record({ x: whole(min, max), y: whole(min, max) });
const frame = {
  x: whole(0, 150),
  y: whole(0, 150),
  width: whole(4, 100),
  height: whole(4, 100),
  rotation: fc.oneof(fc.constantFrom(0, 90), whole(0, 359)),
};
export const leaf = fc.oneof(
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
export const someShapes = (maxLength = 4) =>
  fc
    .array(fc.oneof(leaf, leaf, groupOf(fc.oneof(leaf, groupOf(leaf)))), { minLength: 1, maxLength })
    .map((shapes) => named(shapes));
