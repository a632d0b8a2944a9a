// Draws docs/table-looks.webp: the table beside AG Grid Community's default theme, with the same data and features.
// Run `npm run build` and `npm ci --prefix test/bench` first.
import { makeOrders } from '../../demo/tables/orders.js';
import { findEngines } from '../../scripts/browsers/find.mjs';
import { launchPage } from '../../scripts/browsers/launch.mjs';

const THEMES = ['light', 'dark', 'light compact'];
const PAGE = `<!doctype html>
<html lang="en">
<style>
  body { margin: 0; font: var(--mullion-font-size-m) / var(--mullion-line-height) var(--mullion-font-family) }
  section, header { display: grid; grid-template-columns: 1fr 1fr; gap: 20px; padding: 16px 20px }
  section[class] { background: var(--mullion-color-background) }
  section > * { box-sizing: border-box; height: 300px; min-width: 0 }
  header { padding-bottom: 0; background: #f5f6f9; color: #1a1f29; font-weight: 600 }
</style>
<header><span>&lt;rich-table&gt;</span><span>AG Grid Community, Quartz</span></header>
${THEMES.map((theme) => `<section class="pair" data-mullion-theme="${theme}"><rich-table></rich-table><div></div></section>`).join('')}`;

async function fill(items) {
  const { agGrid } = window;
  const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
  const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });
  const selected = items.toSorted((a, b) => b.total - a.total)[1].id;
  for (const { children, dataset } of document.querySelectorAll('section')) {
    const [table, peer] = children;
    Object.assign(table, {
      label: 'Orders',
      itemKey: 'id',
      selection: 'multiple',
      editable: true,
      filterable: true,
      columns: [
        { path: 'customer', heading: 'Customer' },
        { path: 'status', heading: 'Status' },
        { path: 'date', heading: 'Date' },
        { path: 'paid', heading: 'Paid' },
        { path: 'total', heading: 'Total', format: 'currency:USD' },
      ],
      sort: [{ path: 'total', descending: true }],
      items,
      selected: [selected],
    });
    const theme = agGrid.themeQuartz.withPart(
      dataset.mullionTheme === 'dark' ? agGrid.colorSchemeDark : agGrid.colorSchemeLight,
    );
    await new Promise((resolve) => {
      const grid = agGrid.createGrid(peer, {
        theme: dataset.mullionTheme.includes('compact') ? theme.withParams({ spacing: 4 }) : theme,
        rowData: items,
        getRowId: ({ data }) => String(data.id),
        rowSelection: { mode: 'multiRow' },
        defaultColDef: { editable: true, filter: true, flex: 1 },
        columnDefs: [
          { field: 'customer', flex: 1.3 },
          { field: 'status' },
          { field: 'date', flex: 1.1, valueFormatter: ({ value }) => day.format(new Date(value)) },
          { field: 'paid', flex: 0.8 },
          { field: 'total', sort: 'desc', type: 'numericColumn', valueFormatter: ({ value }) => money.format(value) },
        ],
        onFirstDataRendered: () => resolve(grid.getRowNode(String(selected)).setSelected(true)),
      });
    });
    await table.updateComplete;
  }
  await new Promise(requestAnimationFrame);
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
}

const { page, close } = await launchPage(findEngines().find(({ name }) => name === 'chromium' || name === 'bundled'));
try {
  await page.setViewport({ width: 1500, height: 1034 });
  // After a change of viewport, Chromium reports its mouse only once it has navigated.
  await page.goto(`data:text/html,${encodeURIComponent(PAGE)}`);
  await page.addStyleTag({ path: 'themes/tokens.css' });
  await page.addScriptTag({ path: 'dist/mullion.js' });
  await page.addScriptTag({ path: 'test/bench/node_modules/ag-grid-community/dist/ag-grid-community.min.js' });
  await page.evaluate(fill, makeOrders(200));
  await page.screenshot({ path: 'docs/table-looks.webp', quality: 88, captureBeyondViewport: false });
} finally {
  await close();
}
