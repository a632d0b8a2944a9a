// Ties a `<select>` of paths to a table's grouping.

/** @typedef {HTMLElementTagNameMap['rich-table']} Table */

/** The menus of the headings can group by several paths, and by some that the select does not list. @param {HTMLSelectElement} select @param {Table} table */
export function showGrouping(select, { groupBy }) {
  select.querySelector('[data-other]')?.remove();
  select.value = String(groupBy);
  if (select.selectedIndex >= 0) return;
  const other = new Option(groupBy.length > 1 ? `${groupBy.length} columns` : 'Another column', '', false, true);
  other.disabled = true;
  other.dataset.other = '';
  select.add(other);
}

/**
 * The groups start folded, so that their totals can be compared.
 * @param {Table} table @param {readonly string[]} paths @param {readonly Record<string, unknown>[]} items
 */
export function groupAndFold(table, paths, items) {
  table.groupBy = paths;
  table.collapsed =
    paths.length > 0 ? [...new Set(items.map((item) => (item[paths[0]] === '' ? null : item[paths[0]])))] : [];
}
