/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A table that is wider than the page scrolls by itself, by keyboard too. @param {string} table */
export const scrolling = (table) => `<div class="scrolls" tabindex="0">${table}</div>`;

/** @param {string} title @param {string} body */
export const manualPage = (title, body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Mullion</title>
<link rel="stylesheet" href="../site/manual.css">
<script src="../../dist/mullion.js"></script>
<script type="module" src="../site/manual.js"></script>
<header></header>
<main class="manual">
${body}
</main>
</html>
`;
