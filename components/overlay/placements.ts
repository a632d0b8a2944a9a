import type { Placement } from './position.js';
import { type ValueType, keyword } from '../element/value-types.js';

export type SidePlacement = Exclude<Placement, 'center' | 'cover'>;

const SIDES = ['bottom', 'top', 'left', 'right'] as const;
const SIDE_PLACEMENTS = SIDES.flatMap((side) => [side, `${side}-start`, `${side}-end`] as const);
const PLACEMENTS: readonly Placement[] = [...SIDE_PLACEMENTS, 'center', 'cover'];

export const placement = keyword(...PLACEMENTS);
const sidePlacement = keyword(...SIDE_PLACEMENTS);

export const placementList: ValueType<SidePlacement[]> = {
  expected: `a list of ${SIDE_PLACEMENTS.join(', ')}`,
  parse(value) {
    const words: unknown = typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value;
    const list = Array.isArray(words) ? words.map((word) => sidePlacement.parse(word)) : undefined;
    return list?.every((each) => each !== undefined) ? list : undefined;
  },
};
