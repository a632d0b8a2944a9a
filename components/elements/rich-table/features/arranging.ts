// Sorting, filtering, groups and trees. A table that shows its items as they are given needs none of this.
export { ArrangedItems } from './arranged-items.js';
export { NestedRows } from './nested-rows.js';
