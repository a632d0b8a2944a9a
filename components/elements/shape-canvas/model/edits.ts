// Changes to the list of shapes.
import { type Shape, type ShapeId, childrenOf, idsOf, newId } from './shape.js';
import { childrenInPlace, withChildren } from './transform.js';

export interface Edit {
  readonly shapes: Shape[];
  /** What was added, altered, reordered or removed. All others are as they were, and in the same order. */
  readonly changed: ShapeId[];
  /** What to select, if that changes. */
  readonly selected?: ShapeId[];
}

function without(shapes: readonly Shape[], gone: readonly Shape[]): Shape[] {
  const ids = new Set(idsOf(gone));
  return shapes.filter(({ id }) => !ids.has(id));
}

export const toFront = (shapes: readonly Shape[], chosen: readonly Shape[]): Edit => ({
  shapes: [...without(shapes, chosen), ...chosen],
  changed: idsOf(chosen),
});

export const toBack = (shapes: readonly Shape[], chosen: readonly Shape[]): Edit => ({
  shapes: [...chosen, ...without(shapes, chosen)],
  changed: idsOf(chosen),
});

export const append = (shapes: readonly Shape[], added: readonly Shape[]): Edit => ({
  shapes: [...shapes, ...added],
  changed: idsOf(added),
  selected: idsOf(added),
});

/** The group takes the place and the layer of the last. */
export function group(shapes: readonly Shape[], chosen: readonly Shape[]): Edit {
  const { id: lastId, layer } = chosen.at(-1)!;
  const empty: Shape = {
    id: newId('group'),
    type: 'group',
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    ...(layer != null && { layer }),
  };
  const made = withChildren(empty, chosen);
  return {
    shapes: without(shapes, chosen.slice(0, -1)).map((shape) => (shape.id === lastId ? made : shape)),
    changed: [...idsOf(chosen), made.id],
    selected: [made.id],
  };
}

export function ungroup(shapes: readonly Shape[], groups: readonly Shape[]): Edit {
  const freed = new Map(groups.map((each) => [each.id, childrenInPlace(each)]));
  const selected = idsOf([...freed.values()].flat());
  return {
    shapes: shapes.flatMap((shape) => freed.get(shape.id) ?? shape),
    changed: [...freed.keys(), ...selected],
    selected,
  };
}

/** Replaces the shapes with these ids, inside groups too. `undefined` removes one, and a group that it leaves empty. */
export function alter(
  shapes: readonly Shape[],
  ids: ReadonlySet<unknown>,
  change: (shape: Shape) => Shape | undefined,
): Edit {
  const changed = new Set<ShapeId>();
  const result: Shape[] = [];
  for (const shape of shapes) {
    let altered: Shape | undefined = shape;
    if (ids.has(shape.id)) altered = change(shape);
    else if (shape.type === 'group') {
      const inner = alter(childrenOf(shape), ids, change);
      if (inner.changed.length > 0)
        altered = inner.shapes.length > 0 ? { ...shape, children: inner.shapes } : undefined;
    }
    if (altered) result.push(altered);
    if (altered !== shape) changed.add(shape.id).add((altered ?? shape).id);
  }
  return { shapes: result, changed: [...changed] };
}

export function withNewIds(shape: Shape): Shape {
  return {
    ...shape,
    id: newId(shape.type),
    ...(shape.type === 'group' && { children: childrenOf(shape).map(withNewIds) }),
  };
}
