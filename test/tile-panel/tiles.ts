import { mount, rect, record } from '../support/index.js';

export const tile = (id, attributes = '', content = '') => `<div id="${id}" ${attributes}>${content}</div>`;
export const tiles = (ids, attributes = '') => [...ids].map((id) => tile(id, attributes)).join('');

/** Four columns of 100 px, in rows of 80 px. */
export const COLUMNS = 'column-width="100" style="width: 400px; grid-auto-rows: 80px"';

export async function board(content = tiles('abcdef'), attributes = COLUMNS, around = '') {
  const made = await mount(
    `<div ${around}><tile-panel id="panel" reorderable resizable ${attributes}>${content}</tile-panel></div>`,
  );
  return { ...made, moves: record(made.panel, 'tile-move'), resizes: record(made.panel, 'tile-resize') };
}

/** The ids line by line, by where the tiles are on the screen. */
export function seen(panel) {
  const way = panel.matches(':dir(rtl)') ? -1 : 1;
  return [...panel.children]
    .filter((child) => child.checkVisibility())
    .sort((a, b) => Math.round(rect(a).top - rect(b).top) || way * (rect(a).left - rect(b).left))
    .map(({ id }) => id)
    .join('');
}
