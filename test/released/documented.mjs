// What the manual promises, beyond what the manifest lists.
const placements = ['top', 'right', 'bottom', 'left'].flatMap((side) => [side, `${side}-start`, `${side}-end`]);

export const NOT_IN_MANIFEST = {
  'dock-window': { state: ['floating', 'closed'] },
  'nav-menu': { 'child attribute': ['data-value'] },
  'nav-toolbar': { 'child attribute': ['data-align', 'data-overflow', 'data-priority'] },
  'rich-items': { 'child attribute': ['data-failed', 'data-group', 'data-index', 'data-placeholder', 'data-when'] },
  'scroll-surface': { 'child attribute': ['data-x', 'data-y'] },
  'shape-canvas': { 'child attribute': ['data-x', 'data-y'] },
  'squeeze-stack': { 'child attribute': ['data-priority', 'data-squeeze'] },
  'tile-panel': {
    'child attribute': ['data-handle', 'data-height', 'data-key', 'data-row-span', 'data-span', 'data-width'],
  },
  'validation-scope': { 'child attribute': ['data-message'] },
};

/** The code passes these names through a variable, so the check can only look for them among its strings. */
export const COMPUTED = {
  'adorner-layer': { state: [...placements, 'center', 'cover'] },
  'dock-panel': { 'child attribute': ['data-dock', 'data-key', 'data-resize', 'data-size', 'data-x', 'data-y'] },
  'nav-pager': { part: ['first', 'previous', 'next', 'last', 'add', 'delete'] },
  'rich-items': { slot: ['header', 'footer'] },
  'rich-tree': { part: ['toggle', 'open', 'checkbox', 'checked', 'mixed'], slot: ['header', 'footer'] },
  'scroll-surface': { slot: ['top', 'start'] },
};
