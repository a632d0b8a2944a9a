// Functions that compute an edit of the list of shapes. They never change the list itself.
import { type Shape, type ShapeId, childrenOf, idsOf, newId } from './shape.js';
import { childrenInPlace, withChildren } from './transform.js';

export interface Edit {
  readonly shapes: Shape[];
  /** The ids of the shapes that were added, changed, reordered or removed. All other shapes keep their order. */
  readonly changed: ShapeId[];
  /** The new selection, if the edit changes it. */
  readonly selected?: ShapeId[];
  /** Set if the edit only replaces or appends the shape at this index. Then no other shape has to be looked at. */
  readonly index?: number;
}

function without(shapes: readonly Shape[], gone: readonly Shape[]): Shape[] {
  const ids = new Set(idsOf(gone));
  return shapes.filter(({ id }) => !ids.has(id));
}

export const toFront = (shapes: readonly Shape[], subset: readonly Shape[]): Edit => ({
  shapes: [...without(shapes, subset), ...subset],
  changed: idsOf(subset),
});

export const toBack = (shapes: readonly Shape[], subset: readonly Shape[]): Edit => ({
  shapes: [...subset, ...without(shapes, subset)],
  changed: idsOf(subset),
});

export const append = (shapes: readonly Shape[], added: readonly Shape[]): Edit => ({
  shapes: [...shapes, ...added],
  changed: idsOf(added),
  selected: idsOf(added),
});

/** Replaces the shape at an index with one of the same id or, at the end of the list, appends a shape. */
export const put = (shapes: readonly Shape[], index: number, shape: Shape): Edit => ({
  shapes: index < shapes.length ? shapes.with(index, shape) : shapes.concat([shape]),
  changed: [shape.id],
  index,
});

/** Groups shapes. The group takes the list position and the layer of the last one. */
export function group(shapes: readonly Shape[], subset: readonly Shape[]): Edit {
  const { id: lastId, layer } = subset.at(-1)!;
  const empty: Shape = {
    id: newId('group'),
    type: 'group',
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    ...(layer != null && { layer }),
  };
  const made = withChildren(empty, subset);
  return {
    shapes: without(shapes, subset.slice(0, -1)).map((shape) => (shape.id === lastId ? made : shape)),
    changed: [...idsOf(subset), made.id],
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

/**
 * Replaces the shapes that have these ids, also inside groups. If `change` returns `undefined`, the shape is removed,
 * and so is a group that becomes empty.
 */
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
